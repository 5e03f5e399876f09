package horizon.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The choice that {@code sync=auto} makes among the barrier, optimism and the heuristics, and of
 * the threshold.
 *
 * <p>It begins with optimism. All the others only hold events back, so they can win only where work
 * is being undone. Then it holds a <em>round</em>: each is tried for a moment, the best heuristic
 * also at other thresholds, and the one that gets most useful work done is kept. That measure does
 * not depend on how costly the events of the moment are.
 */
final class PolicyTuner {
  private static final long TRIAL_NANOS = 80_000_000;

  /** The heuristics learn for this long before the first round. */
  private static final long TRAINING_NANOS = 400_000_000;

  /** The start of a trial shows the policy before it, and code that is not yet compiled. */
  private static final long SETTLING_NANOS = 30_000_000;

  private static final long LEAST_PAUSE_NANOS = 1_000_000_000;
  private static final int TIME_PER_LOSS = 100;
  private static final double LEAST_UNDONE = 0.12;
  private static final double MARGIN = 1.04;

  /** A trial this far behind is cut short. */
  private static final double HOPELESS = 0.8;

  /** A change of the yield by this factor means that the model's load has changed. */
  private static final double SHIFT = 1.25;

  private static final double THRESHOLD_STEP = 4;
  private static final double LEAST_THRESHOLD = 0.001;
  private static final double MOST_THRESHOLD = 0.95;

  private final int threads;
  private final double usersThreshold;

  private Policy chosen = Policy.OPTIMISTIC;

  /** The policies that the round has yet to try. The first is being tried. */
  private final Deque<Policy> candidates = new ArrayDeque<>();

  private Policy best = chosen;
  private double bestYield;
  private double chosenYield;
  private boolean refined;
  private double lostNanos;
  private int rounds;
  private boolean learns;
  private boolean undoesMuch = true;

  private long untilRoundNanos;
  private long sinceRoundNanos;
  private long settlingNanos;
  private long nanos;
  private long usefulNanos;
  private long undoneNanos;

  PolicyTuner(int threads, double usersThreshold) {
    this.threads = threads;
    this.usersThreshold = usersThreshold;
  }

  Policy current() {
    return candidates.isEmpty() ? chosen : candidates.getFirst();
  }

  /** Whether the heuristics are to learn. */
  boolean learns() {
    return learns;
  }

  /** Whether it is too early to say that running in parallel does not pay. */
  boolean mayImprove() {
    return !candidates.isEmpty() || (rounds == 0 && undoesMuch);
  }

  /** Takes in a slice of the run, with the handlers' time that was kept and that was undone. */
  void record(long sliceNanos, long sliceUsefulNanos, long sliceUndoneNanos) {
    if (settlingNanos > 0) {
      settlingNanos -= sliceNanos;
      lostNanos += sliceNanos * Math.max(0, 1 - sliceUsefulNanos / (chosenYield * sliceNanos));
      return;
    }
    nanos += sliceNanos;
    usefulNanos += sliceUsefulNanos;
    undoneNanos += sliceUndoneNanos;
    double yield = (double) usefulNanos / nanos;
    if (candidates.isEmpty()) {
      if (nanos < 4 * TRIAL_NANOS) {
        return;
      }
      watch(yield);
    } else if (nanos >= TRIAL_NANOS || (nanos >= TRIAL_NANOS / 4 && yield < HOPELESS * bestYield)) {
      endTrial(yield);
    } else {
      return;
    }
    nanos = 0;
    usefulNanos = 0;
    undoneNanos = 0;
  }

  private void watch(double yield) {
    untilRoundNanos -= nanos;
    sinceRoundNanos += nanos;
    undoesMuch = undoneNanos > LEAST_UNDONE * (usefulNanos + undoneNanos);
    boolean shifted =
        rounds > 0
            && sinceRoundNanos >= LEAST_PAUSE_NANOS
            && (yield > SHIFT * bestYield || SHIFT * yield < bestYield);
    boolean couldGain =
        yield * MARGIN * MARGIN < threads && (undoesMuch || chosen.sync() != Sync.OPTIMISTIC);
    if (!couldGain) {
      undoesMuch = false;
    } else if (untilRoundNanos <= 0 || shifted) {
      if (learns) {
        beginRound(yield);
      } else {
        learns = true;
        untilRoundNanos = TRAINING_NANOS;
      }
    }
  }

  private void beginRound(double yield) {
    best = chosen;
    chosenYield = Math.max(yield, Double.MIN_NORMAL);
    bestYield = yield;
    refined = false;
    lostNanos = 0;
    for (Sync sync :
        List.of(Sync.OPTIMISTIC, Sync.LOCAL, Sync.GLOBAL, Sync.ARRIVAL, Sync.BARRIER)) {
      if (sync != chosen.sync()) {
        candidates.add(Policy.of(sync, usersThreshold));
      }
    }
    settlingNanos = SETTLING_NANOS;
  }

  private void endTrial(double yield) {
    Policy tried = candidates.removeFirst();
    lostNanos += nanos * Math.max(0, 1 - yield / chosenYield);
    if (yield > Math.max(bestYield, MARGIN * chosenYield)) {
      best = tried;
      bestYield = yield;
    }
    if (candidates.isEmpty() && !refined) {
      refined = true;
      candidates.addAll(neighboursOf(best));
    }
    if (candidates.isEmpty()) {
      chosen = best;
      rounds++;
      sinceRoundNanos = 0;
      untilRoundNanos = Math.max(LEAST_PAUSE_NANOS, (long) (TIME_PER_LOSS * lostNanos));
    }
    settlingNanos = SETTLING_NANOS;
  }

  /** The same heuristic at a lower and a higher threshold, unless the user has set one. */
  private List<Policy> neighboursOf(Policy policy) {
    List<Policy> neighbours = new ArrayList<>();
    if (policy.sync().isHeuristic() && Double.isNaN(usersThreshold)) {
      double odds = policy.threshold() / (1 - policy.threshold());
      for (double other : new double[] {odds / THRESHOLD_STEP, odds * THRESHOLD_STEP}) {
        double threshold = other / (1 + other);
        if (threshold >= LEAST_THRESHOLD && threshold <= MOST_THRESHOLD) {
          neighbours.add(new Policy(policy.sync(), threshold));
        }
      }
    }
    return neighbours;
  }
}
