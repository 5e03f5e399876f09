package horizon.conformance.ssj.model;

import horizon.api.Partition;
import horizon.api.Partitions;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import umontreal.ssj.simevents.Sim;

/** What the last of three partitions in a line does at time 5. The first is in an endless event. */
public enum Mishap {
  NONE,
  FALSE_LOOK_AHEAD,
  NO_LOOK_AHEAD,
  DEATH,
  EXCEPTION,
  EARLY_STOP,
  /** Another thread keeps the JVM alive after the exception. */
  EXCEPTION_BESIDE_A_THREAD,
  /** The model catches the exception and waits. */
  FAULTY_RECEIVER,
  /** The same, but after the run, which all reach. */
  FAULTY_RESULT,
  /** All reach the end, and exit. */
  NO_FINISH,
  /** All finish a run, and the others start a second. */
  DEATH_BETWEEN_RUNS;

  public static void main(String[] arguments) {
    Mishap mishap = valueOf(arguments[0]);
    double end = Double.parseDouble(arguments[1]);
    try {
      mishap.run(end);
    } catch (IllegalArgumentException caught) {
      hang();
    }
  }

  private void run(double end) {
    Sim.init();
    Partitioned host = new Partitioned();
    Partitions partitions = new Partitions(3, end, host);
    partitions.link(0, 0, 1).link(0, 1, 2).crossingTime(20);
    partitions.local().forEach(partition -> prepare(partition, host));
    partitions.start();
    Sim.start();
    if (this == NO_FINISH) {
      return;
    }
    List<byte[]> results = partitions.finish(this::resultOf);
    if (this != DEATH_BETWEEN_RUNS) {
      results.forEach(result -> System.out.println("done"));
    } else if (partitions.local().get(0).number() == 2) {
      Runtime.getRuntime().halt(9);
    } else {
      NONE.run(end);
    }
  }

  private void prepare(Partition partition, Partitioned host) {
    boolean sends =
        this == NO_LOOK_AHEAD
            ? partition.number() > 0
            : this == FAULTY_RECEIVER && partition.number() == 2;
    partition.lookAhead(sends ? 5 : 1000);
    partition.onMessage((from, message) -> Integer.parseInt("no number"));
    if (partition.number() == 0
        && !EnumSet.of(NONE, FAULTY_RESULT, NO_FINISH, DEATH_BETWEEN_RUNS).contains(this)) {
      host.runLast(1, Mishap::hang);
    } else if (partition.number() == 2) {
      host.runLast(5, () -> befall(partition));
    }
  }

  private byte[] resultOf(Partition partition) {
    boolean isTooLong = this == FAULTY_RESULT && partition.number() == 2;
    return new byte[isTooLong ? Partition.MOST_BYTES + 1 : 0];
  }

  private static void hang() {
    while (true) {
      LockSupport.park();
    }
  }

  private void befall(Partition partition) {
    switch (this) {
      case FALSE_LOOK_AHEAD -> {
        try {
          partition.send(1, 6, new byte[0]);
        } catch (Throwable swallowed) {
          System.out.println("went on");
        }
      }
      case DEATH -> Runtime.getRuntime().halt(9);
      case EXCEPTION -> throw new ArithmeticException("the model's own");
      case EARLY_STOP -> Sim.stop();
      case EXCEPTION_BESIDE_A_THREAD -> {
        new Thread(Mishap::hang).start();
        EXCEPTION.befall(partition);
      }
      case FAULTY_RECEIVER -> partition.send(1, 6, new byte[0]);
      case NONE, NO_LOOK_AHEAD, FAULTY_RESULT, NO_FINISH, DEATH_BETWEEN_RUNS -> {}
    }
  }
}
