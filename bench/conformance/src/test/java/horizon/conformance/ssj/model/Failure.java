package horizon.conformance.ssj.model;

import horizon.api.Horizon;
import horizon.conformance.timing.Rendezvous;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Sim;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.stat.Tally;

/** A handler throws, and the caller prints all that must then be as under stock. */
@SuppressWarnings("StaticAssignmentOfThrowable") // The caller checks their identity.
public enum Failure {
  EXCEPTION,
  ERROR,
  IN_WORK_AT_RETIREMENT,
  /** Every later event throws too, perhaps sooner. */
  FIRST_OF_MANY,
  /** Nothing can have run ahead, so the run goes on afterwards. */
  IN_AN_UNDECLARED_EVENT,
  /** The first event throws once the second has run. Not for the stock scheduler. */
  AFTER_A_LATER_EVENT,
  UNCAUGHT;

  private static final RuntimeException THE_EXCEPTION = new IllegalStateException("planned");
  private static final Error THE_ERROR = new AssertionError("planned");
  private static final Rendezvous RENDEZVOUS = new Rendezvous();
  private static final Tally TALLY = new Tally();

  public static void main(String[] arguments) {
    Failure failure = valueOf(arguments[0]);
    Simulator simulator = Simulator.getDefaultSimulator();
    simulator.init();
    Network network = new Network(simulator, Network.STEPS, failure::act);
    if (failure == IN_AN_UNDECLARED_EVENT) {
      new Event() {
        @Override
        public void actions() {
          throw THE_EXCEPTION;
        }
      }.schedule(20);
    }
    try {
      simulator.start();
    } catch (RuntimeException | Error e) {
      if (failure == UNCAUGHT) {
        throw e;
      }
      report(e, simulator);
    }
    if (failure == IN_AN_UNDECLARED_EVENT) {
      network.print();
      simulator.start();
      network.print();
    }
  }

  private void act(Node node) {
    TALLY.add(node.value());
    System.out.println("node " + node.index + " step " + node.steps);
    if (this == AFTER_A_LATER_EVENT) {
      RENDEZVOUS.meet();
      if (node.index == 0) {
        throw THE_EXCEPTION;
      }
    } else if (this == FIRST_OF_MANY) {
      if (Sim.time() > 20) {
        throw new IllegalStateException("node " + node.index);
      }
    } else if (node.index == 2 && node.steps == 19) {
      // This step sleeps, so later events are usually ahead of it.
      fail();
    }
    System.out.println("survived");
  }

  private void fail() {
    switch (this) {
      case ERROR -> throw THE_ERROR;
      case IN_WORK_AT_RETIREMENT ->
          Horizon.atRetirement(
              () -> {
                throw THE_EXCEPTION;
              });
      case IN_AN_UNDECLARED_EVENT -> {}
      default -> throw THE_EXCEPTION;
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private static void report(Throwable caught, Simulator simulator) {
    System.out.println("same object: " + (caught == THE_EXCEPTION || caught == THE_ERROR));
    System.out.println(caught + ", suppressed: " + caught.getSuppressed().length);
    System.out.println("workers alive: " + Workers.alive());
    System.out.println("observations: " + TALLY.numberObs());
    System.out.println(
        "t=%s sum=%s stopped=%s simulating=%s"
            .formatted(
                simulator.time(), TALLY.sum(), simulator.isStopped(), simulator.isSimulating()));
    for (Event event : simulator.getEventList()) {
      System.out.println("pending at " + event.time());
    }
  }
}
