package horizon.conformance.ssj.model;

import horizon.api.Duration;
import horizon.api.HasDuration;
import horizon.api.Horizon;
import horizon.api.Unit;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Sim;

/**
 * An event promises a duration of 1.5 and acts after 0.25, or at once. The arguments are the breach
 * and the time at which it happens.
 */
public enum Breach {
  SCHEDULE,
  SCHEDULE_WITHIN_INSTANCE_DURATION,
  SCHEDULE_BEFORE_EXTENDING,
  RESCHEDULE,
  SCHEDULE_AFTER,
  CANCEL_OF_ANOTHER_UNIT,
  SCHEDULE_NEXT,
  STOP;

  public static void main(String[] arguments) {
    Breach breach = valueOf(arguments[0]);
    double time = Double.parseDouble(arguments[1]);
    Sim.init();
    Event bystander = new Bystander();
    bystander.schedule(time + 0.25);
    Event distant = new Bystander();
    distant.schedule(time + 10);
    Runnable act =
        switch (breach) {
          case SCHEDULE, SCHEDULE_WITHIN_INSTANCE_DURATION -> () -> new Bystander().schedule(0.25);
          case SCHEDULE_BEFORE_EXTENDING ->
              () -> {
                new Bystander().schedule(0.25);
                Horizon.extendDurationTo(1.5);
              };
          case RESCHEDULE -> () -> distant.reschedule(0.25);
          case SCHEDULE_AFTER -> () -> new Bystander().scheduleAfter(bystander);
          case CANCEL_OF_ANOTHER_UNIT -> bystander::cancel;
          case SCHEDULE_NEXT -> () -> new Bystander().scheduleNext();
          case STOP -> Sim::stop;
        };
    Event culprit =
        switch (breach) {
          case SCHEDULE_WITHIN_INSTANCE_DURATION -> new CulpritPerInstance(act);
          case SCHEDULE_BEFORE_EXTENDING -> new Culprit(act);
          default -> new CulpritPerType(act);
        };
    culprit.schedule(time);
    try {
      Network.run(node -> {});
    } catch (Error e) {
      System.out.println("Error, workers alive: " + Workers.alive());
    }
  }

  @Duration(1)
  static final class Bystander extends Event {
    @Unit final String unit = "bystander";

    @Override
    public void actions() {}
  }

  static class Culprit extends Event {
    @Unit final String unit = "culprit";
    private final Runnable act;

    Culprit(Runnable act) {
      this.act = act;
    }

    @Override
    public void actions() {
      try {
        act.run();
      } catch (RuntimeException | Error e) {
        // A handler that catches everything must not hide the breach.
      }
    }
  }

  @Duration(1.5)
  private static final class CulpritPerType extends Culprit {
    CulpritPerType(Runnable act) {
      super(act);
    }
  }

  private static final class CulpritPerInstance extends Culprit implements HasDuration {
    CulpritPerInstance(Runnable act) {
      super(act);
    }

    @Override
    public double duration() {
      return 1.5;
    }
  }
}
