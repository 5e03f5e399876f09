package horizon.conformance.desmoj.model;

import co.paralleluniverse.fibers.SuspendExecution;
import desmoj.core.simulator.ExternalEvent;
import desmoj.core.simulator.ModelCondition;
import desmoj.core.simulator.SimProcess;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeSpan;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Short-lived processes that act at random, one experiment for each seed. Only the last one looks
 * at its threads, so that the others may share theirs.
 */
public final class Turnover {
  private static final int SEEDS = Integer.getInteger("conformance.seeds", 24);
  private static final int PROCESSES = 150;
  private static final ThreadLocal<String> OWN = ThreadLocal.withInitial(() -> "unset");

  private static int lives;

  private final Bench bench;
  private final SplittableRandom random;
  private final Runnable atBirth;
  private final List<SimProcess> born = new ArrayList<>();

  private Turnover(int seed, Runnable atBirth) {
    this.atBirth = atBirth;
    bench = new Bench("turnover" + seed);
    random = new SplittableRandom(seed);
    if (seed % 2 == 0) {
      bench.getExperiment().traceOff(new TimeInstant(0));
    }
    if (seed % 5 == 0) {
      bench.getExperiment().stop(new OnSchedulersThread());
    }
  }

  public static void main(String[] arguments) {
    for (int seed = 1; seed <= SEEDS; seed++) {
      new Turnover(seed, () -> {}).run();
    }
    System.err.println(Census.startedThreads() < lives / 2 ? "few" : "many");
    new Turnover(SEEDS + 1, Census::noteThread).run();
    System.out.println("threads that served twice: " + Census.repeats);
  }

  private void run() {
    for (int i = 0; i < 6; i++) {
      new Customer().activate(someSpan());
    }
    bench.getExperiment().start();
    bench.getExperiment().proceed();
    bench.finish();
  }

  private TimeSpan someSpan() {
    return new TimeSpan(random.nextInt(4));
  }

  private void say(Object who) {
    System.out.println(who + " " + bench.presentTime() + " " + Thread.currentThread().getName());
  }

  private final class Customer extends SimProcess {
    Customer() {
      super(bench, "customer", true);
      born.add(this);
      setSchedulingPriority(random.nextInt(10) == 0 ? 1 : 0);
    }

    @Override
    public void lifeCycle() throws SuspendExecution {
      lives++;
      atBirth.run();
      say(this + " " + OWN.get() + " " + Thread.interrupted());
      OWN.set(getName());
      for (int steps = random.nextInt(6); steps > 0; steps--) {
        act();
        say(this + " " + OWN.get() + " " + current() + " by " + getActivatedBy());
      }
      if (born.size() < PROCESSES) {
        new Customer().activate(someSpan());
      }
      if (random.nextBoolean()) {
        Thread.currentThread().interrupt();
      }
    }

    private void act() throws SuspendExecution {
      SimProcess other = born.get(born.size() - 1 - random.nextInt(6));
      switch (random.nextInt(60)) {
        case 0 -> {
          if (random.nextInt(3) == 0) {
            bench.getExperiment().stop();
          }
        }
        case 1, 2, 3 -> new Bell().schedule(someSpan());
        case 4, 5, 6 -> {
          if (other.isTerminated()) {
            other.activate();
          } else if (other != current() && other.isScheduled()) {
            other.reActivate(someSpan());
          }
        }
        case 7, 8 -> new Customer().activatePreempt();
        default -> hold(someSpan());
      }
    }
  }

  private final class Bell extends ExternalEvent {
    Bell() {
      super(bench, "bell", true);
    }

    @Override
    public void eventRoutine() {
      say(this + " " + OWN.get());
    }
  }

  private final class OnSchedulersThread extends ModelCondition {
    OnSchedulersThread() {
      super(bench, "condition", false);
    }

    @Override
    public boolean check() {
      say(this);
      return false;
    }
  }

  /** Is loaded late, since the agent reuses no thread once it has seen this class. */
  private static final class Census {
    private static final Set<Thread> SEEN = Collections.newSetFromMap(new IdentityHashMap<>());
    private static int repeats;

    static long startedThreads() {
      return ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();
    }

    static void noteThread() {
      repeats += SEEN.add(Thread.currentThread()) ? 0 : 1;
    }
  }
}
