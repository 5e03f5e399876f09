package horizon.conformance.ssj.model;

import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** Subclasses of {@link Simulator} that look at the model between any two events. */
public final class InOrderSimulators {
  private InOrderSimulators() {}

  /** Makes such a simulator, but runs a plain one. */
  public static final class Unused {
    private Unused() {}

    public static void main(String[] arguments) {
      new Looping().init();
      runOn(new Simulator());
    }
  }

  private static void runOn(Simulator simulator) {
    simulator.init();
    Network.run(simulator, node -> System.out.println(node + " t=" + simulator.time()));
  }

  /** Overrides the method by which the stock loop takes each event. */
  public static final class Tracing extends Simulator {
    public static void main(String[] arguments) {
      runOn(new Tracing());
    }

    @Override
    protected Event removeFirstEvent() {
      Event event = super.removeFirstEvent();
      System.out.println(event instanceof Network.Step step ? "next: " + step.node : "none");
      return event;
    }
  }

  /** Has a loop of its own. */
  public static final class Looping extends Simulator {
    public static void main(String[] arguments) {
      runOn(new Looping());
    }

    @Override
    public void start() {
      for (Event event = removeFirstEvent(); event != null; event = removeFirstEvent()) {
        event.actions();
        System.out.println("done at " + currentTime);
      }
    }
  }
}
