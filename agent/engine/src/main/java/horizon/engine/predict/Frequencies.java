package horizon.engine.predict;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;

/**
 * How often each of some outcomes occurs, per trial. A trial may have any number of outcomes. If a
 * batch of trials is unlike the past, the past is forgotten.
 */
final class Frequencies implements Knowledge {
  /** Stands for the outcomes that get no slot. Once it has one, it keeps it. */
  static final int OTHER = Integer.MAX_VALUE;

  private static final int BATCH = 256;
  private static final int MAX_TRIALS = 1 << 16;

  /** In standard deviations of a count that is at most as erratic as a Poisson variable. */
  private static final double DRIFT = 5;

  private final int capacity;
  private int[] outcomes = new int[1];
  private double[] counts = new double[1];
  private double[] inBatch = new double[1];
  private int size;
  private double trials;
  private int batch;
  private boolean drifting;

  Frequencies(int capacity) {
    this.capacity = capacity;
  }

  /** Takes over the other's counts, but not its batch. */
  void fillFrom(Frequencies other) {
    outcomes = other.outcomes.clone();
    counts = other.counts.clone();
    inBatch = new double[counts.length];
    size = other.size;
    trials = other.trials;
  }

  int size() {
    return size;
  }

  int outcome(int slot) {
    return outcomes[slot];
  }

  double perTrial(int slot) {
    return counts[slot] / trials;
  }

  @Override
  public double samples() {
    return trials;
  }

  /** The outcome's slot, or -1. */
  int find(int outcome) {
    for (int slot = 0; slot < size; slot++) {
      if (outcomes[slot] == outcome) {
        return slot;
      }
    }
    return -1;
  }

  /** A slot for a new outcome: one whose outcome is forgotten, else a new one, else -1. */
  int open(int outcome, boolean mayGrow) {
    int slot = 0;
    while (slot < size && (counts[slot] > 0 || outcomes[slot] == OTHER)) {
      slot++;
    }
    if (slot == size) {
      if (!mayGrow || size == capacity) {
        return -1;
      }
      if (size++ == outcomes.length) {
        outcomes = Arrays.copyOf(outcomes, 2 * slot);
        counts = Arrays.copyOf(counts, 2 * slot);
        inBatch = Arrays.copyOf(inBatch, 2 * slot);
      }
    }
    outcomes[slot] = outcome;
    return slot;
  }

  void count(int slot) {
    counts[slot]++;
    inBatch[slot]++;
  }

  /** Returns whether the past was forgotten. */
  boolean endTrial() {
    trials++;
    if (++batch < BATCH) {
      return false;
    }
    boolean drifted = hasDrifted();
    // The batch that shows a drift may have begun before it, so the next one replaces it too.
    boolean forget = drifted || drifting;
    drifting = drifted;
    double weight = trials >= MAX_TRIALS ? 0.5 : 1;
    for (int slot = 0; slot < size; slot++) {
      double count = forget ? inBatch[slot] : weight * counts[slot];
      counts[slot] = count < 1.0 / BATCH ? 0 : count;
      inBatch[slot] = 0;
    }
    trials = forget ? BATCH : weight * trials;
    batch = 0;
    return forget;
  }

  private boolean hasDrifted() {
    double past = trials - BATCH;
    for (int slot = 0; slot < size && past >= 1; slot++) {
      double before = (counts[slot] - inBatch[slot]) / past;
      double now = inBatch[slot] / BATCH;
      double variance = Math.max(before, now) * (1.0 / BATCH + 1 / past);
      if (Math.abs(now - before) > DRIFT * Math.sqrt(variance)) {
        return true;
      }
    }
    return false;
  }

  /** Leaves out the forgotten outcomes. */
  @Override
  public void write(DataOutput out) throws IOException {
    int known = 0;
    for (int slot = 0; slot < size; slot++) {
      known += counts[slot] > 0 ? 1 : 0;
    }
    out.writeDouble(trials);
    out.writeInt(known);
    for (int slot = 0; slot < size; slot++) {
      if (counts[slot] > 0) {
        out.writeInt(outcomes[slot]);
        out.writeDouble(counts[slot]);
      }
    }
  }

  @Override
  public void read(DataInput in) throws IOException {
    trials = Profiles.readCount(in);
    Profiles.require(trials >= 1, "count");
    for (int left = Profiles.readInt(in, 0, capacity, "number of outcomes"); left > 0; left--) {
      int outcome = in.readInt();
      Profiles.require(outcome >= 0 && find(outcome) < 0, "outcome");
      int slot = open(outcome, true);
      counts[slot] = Profiles.readCount(in);
    }
  }
}
