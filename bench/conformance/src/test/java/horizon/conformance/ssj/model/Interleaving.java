package horizon.conformance.ssj.model;

import horizon.api.Duration;
import horizon.api.HasDuration;
import horizon.api.Unit;
import horizon.conformance.ssj.binding.ListChoice;
import horizon.conformance.timing.Naps;
import java.util.function.DoubleSupplier;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Sim;

/**
 * States of the window that generated models reach only rarely. In each, a slow first event keeps
 * the others from retiring while they run.
 */
public enum Interleaving {
  /** The list is read again while a successor waits for its unit and a later event has run. */
  WAITING_SUCCESSOR_BEHIND_A_STARTED_EVENT,
  /** A child that sorts before its parent still schedules after it. */
  TIED_SUCCESSORS_OF_A_PARENT_AND_ITS_URGENT_CHILD,
  /** A user's list puts a new event ahead of a tied one, whose duration it changes. */
  DURATION_CHANGED_BY_A_TIED_EVENT;

  public static void main(String[] arguments) {
    switch (valueOf(arguments[0])) {
      case WAITING_SUCCESSOR_BEHIND_A_STARTED_EVENT -> waitingSuccessor();
      case TIED_SUCCESSORS_OF_A_PARENT_AND_ITS_URGENT_CHILD -> tiedSuccessors();
      case DURATION_CHANGED_BY_A_TIED_EVENT -> changedDuration();
    }
    Sim.start();
  }

  private static void waitingSuccessor() {
    Sim.init();
    slow("d", () -> Sim.getEventList().getFirst()).schedule(0);
    slow("a", () -> Naps.sleep(200)).schedule(0.5);
    event("parent", "b", 1, () -> new Successor().schedule(1)).schedule(1);
    idle("later", "c").schedule(2.5);
  }

  private static void tiedSuccessors() {
    Sim.init();
    slow("a", () -> {}).schedule(0);
    Event parent =
        event(
            "parent",
            "b",
            0,
            () -> {
              event("child", "b", 0, () -> idle("second", "b").schedule(1)).schedule(0);
              idle("first", "b").schedule(1);
            });
    parent.setPriority(2);
    parent.schedule(1);
  }

  private static void changedDuration() {
    Sim.init(ListChoice.LAST_IN_FIRST_OUT.create());
    double[] durationOfB = {5};
    slow("a", () -> {}).schedule(0);
    new Scripted("asked", "b", () -> durationOfB[0], () -> idle("next", "b").schedule(1))
        .schedule(1);
    event("sender", "c", 0, () -> event("change", "b", 0, () -> durationOfB[0] = 1).schedule(0))
        .schedule(1);
    idle("bystander", "d").schedule(1);
  }

  private static Event slow(String unit, Runnable then) {
    return event(
        "slow",
        unit,
        10,
        () -> {
          Naps.sleep(200);
          then.run();
        });
  }

  private static Event idle(String name, String unit) {
    return event(name, unit, 1, () -> {});
  }

  private static Event event(String name, String unit, double duration, Runnable script) {
    return new Scripted(name, unit, () -> duration, script);
  }

  /** Its duration is per type, so it is known while the event waits. */
  @Duration(1)
  static final class Successor extends Scripted {
    Successor() {
      super("successor", "a", () -> 0, () -> {});
    }
  }

  static class Scripted extends Event implements HasDuration {
    @Unit final String unit;
    private final String name;
    private final DoubleSupplier duration;
    private final Runnable script;

    Scripted(String name, String unit, DoubleSupplier duration, Runnable script) {
      this.name = name;
      this.unit = unit;
      this.duration = duration;
      this.script = script;
    }

    @Override
    public double duration() {
      return duration.getAsDouble();
    }

    @Override
    public void actions() {
      System.out.println(name + " at " + Sim.time());
      script.run();
    }
  }
}
