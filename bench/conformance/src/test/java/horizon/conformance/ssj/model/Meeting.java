package horizon.conformance.ssj.model;

import horizon.api.Duration;
import horizon.api.HasDuration;
import horizon.api.Horizon;
import horizon.api.Unit;
import horizon.conformance.timing.Rendezvous;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Sim;

/** Two events that can only finish if they overlap, for each thing that allows them to. */
public enum Meeting {
  DURATION_PER_TYPE,
  DURATION_PER_INSTANCE,
  EXTENDED_DURATION,
  TIE_OF_TAME_HANDLERS;

  /** What every meeting prints. */
  public static final String OUTPUT = "first met%nsecond met%n".formatted();

  private static final Rendezvous RENDEZVOUS = new Rendezvous();

  public static void main(String[] arguments) {
    Meeting meeting = valueOf(arguments[0]);
    Sim.init();
    meeting.guest("first").schedule(1);
    meeting.guest("second").schedule(meeting == TIE_OF_TAME_HANDLERS ? 1 : 1.5);
    Sim.start();
  }

  private Event guest(String name) {
    return switch (this) {
      case DURATION_PER_TYPE -> new PerType(name);
      case DURATION_PER_INSTANCE -> new PerInstance(name);
      case EXTENDED_DURATION -> new Extending(name);
      case TIE_OF_TAME_HANDLERS -> new Guest(name);
    };
  }

  static class Guest extends Event {
    @Unit final String name;

    Guest(String name) {
      this.name = name;
    }

    @Override
    public void actions() {
      RENDEZVOUS.meet();
      System.out.println(name + " met");
    }
  }

  @Duration(1)
  private static final class PerType extends Guest {
    PerType(String name) {
      super(name);
    }
  }

  private static final class PerInstance extends Guest implements HasDuration {
    PerInstance(String name) {
      super(name);
    }

    @Override
    public double duration() {
      return 1;
    }
  }

  private static final class Extending extends Guest {
    Extending(String name) {
      super(name);
    }

    @Override
    public void actions() {
      Horizon.extendDurationTo(1);
      super.actions();
    }
  }
}
