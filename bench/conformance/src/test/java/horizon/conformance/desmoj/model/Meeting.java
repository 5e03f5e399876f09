package horizon.conformance.desmoj.model;

import desmoj.core.simulator.Event;
import desmoj.core.simulator.EventAbstract;
import desmoj.core.simulator.EventOf2Entities;
import desmoj.core.simulator.EventOf3Entities;
import desmoj.core.simulator.ExternalEvent;
import desmoj.core.simulator.Model;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeSpan;
import horizon.api.Duration;
import horizon.api.HasDuration;
import horizon.api.Horizon;
import horizon.api.Unit;

/** Two events that overlap, and then each say what is current, for each way of declaring them. */
public enum Meeting implements Scenario {
  ONE_ENTITY,
  TWO_ENTITIES,
  THREE_ENTITIES,
  EXTERNAL,
  NAMED_UNITS_ON_ONE_ENTITY,
  DURATION_PER_INSTANCE,
  EXTENDED_DURATION,
  /** Handlers that schedule for their own instant, which a trace calls "now" or gives as a time. */
  TIE_WITHOUT_DURATIONS;

  @Override
  public void play() {
    Bench bench = new Bench(name());
    Appointment appointment = new Appointment();
    Item shared = new Item(bench);
    invite(bench, shared, appointment, new TimeSpan(1));
    Model host = this == NAMED_UNITS_ON_ONE_ENTITY ? bench : new Bench(bench, "submodel");
    invite(host, shared, appointment, new TimeSpan(this == TIE_WITHOUT_DURATIONS ? 1 : 1.5));
    bench.run();
  }

  private void invite(Model model, Item shared, Appointment appointment, TimeSpan delay) {
    Item item = new Item(model);
    switch (this) {
      case ONE_ENTITY -> new One(model, appointment).schedule(item, delay);
      case TWO_ENTITIES -> new Two(model, appointment).schedule(item, new Item(model), delay);
      case THREE_ENTITIES ->
          new Three(model, appointment).schedule(item, new Item(model), new Item(model), delay);
      case EXTERNAL -> new External(model, appointment).schedule(delay);
      case NAMED_UNITS_ON_ONE_ENTITY -> new Named(model, appointment).schedule(shared, delay);
      case DURATION_PER_INSTANCE -> new PerInstance(model, appointment).schedule(item, delay);
      case EXTENDED_DURATION -> new Extending(model, appointment).schedule(item, delay);
      case TIE_WITHOUT_DURATIONS -> new Instantaneous(model, appointment).schedule(item, delay);
    }
  }

  private static void meet(EventAbstract event, Appointment appointment) {
    appointment.attend();
    System.out.println(event.presentTime() + " " + event.current() + " " + event.currentEvent());
    System.out.println(event.currentEntityAll() + " in " + event.currentModel());
    event.sendTraceNote("has met");
  }

  private abstract static class Guest extends Event<Item> {
    final Appointment appointment;

    Guest(Model owner, Appointment appointment) {
      super(owner, "guest", true);
      this.appointment = appointment;
    }

    @Override
    public void eventRoutine(Item item) {
      meet(this, appointment);
    }
  }

  @Duration(1)
  private static class One extends Guest {
    One(Model owner, Appointment appointment) {
      super(owner, appointment);
    }
  }

  static final class Named extends One {
    @Unit final Object unit = new Object();

    Named(Model owner, Appointment appointment) {
      super(owner, appointment);
    }
  }

  private static final class PerInstance extends Guest implements HasDuration {
    PerInstance(Model owner, Appointment appointment) {
      super(owner, appointment);
    }

    @Override
    public double duration() {
      return presentTime().getTimeAsDouble();
    }
  }

  @Duration(0)
  private static final class Extending extends Guest {
    Extending(Model owner, Appointment appointment) {
      super(owner, appointment);
    }

    @Override
    public void eventRoutine(Item item) {
      Horizon.extendDurationTo(1);
      super.eventRoutine(item);
    }
  }

  @Duration(0)
  private static final class Instantaneous extends Guest {
    Instantaneous(Model owner, Appointment appointment) {
      super(owner, appointment);
    }

    @Override
    public void eventRoutine(Item item) {
      new Note(getModel()).schedule(item);
      new Note(getModel()).schedule(item, presentTime());
      new Note(getModel()).schedule(item, new TimeSpan(0));
      item.schedule(new Note(getModel()), new TimeInstant(1));
      super.eventRoutine(item);
    }
  }

  @Duration(1)
  private static final class Two extends EventOf2Entities<Item, Item> {
    private final Appointment appointment;

    Two(Model owner, Appointment appointment) {
      super(owner, "two", true);
      this.appointment = appointment;
    }

    @Override
    public void eventRoutine(Item first, Item second) {
      meet(this, appointment);
    }
  }

  @Duration(1)
  private static final class Three extends EventOf3Entities<Item, Item, Item> {
    private final Appointment appointment;

    Three(Model owner, Appointment appointment) {
      super(owner, "three", true);
      this.appointment = appointment;
    }

    @Override
    public void eventRoutine(Item first, Item second, Item third) {
      meet(this, appointment);
    }
  }

  @Duration(1)
  static final class External extends ExternalEvent {
    @Unit final Object unit = new Object();
    private final Appointment appointment;

    External(Model owner, Appointment appointment) {
      super(owner, "external", true);
      this.appointment = appointment;
    }

    @Override
    public void eventRoutine() {
      meet(this, appointment);
    }
  }
}
