package horizon.synthetic.ssj;

import horizon.api.HasDuration;
import horizon.api.Unit;
import horizon.synthetic.Phold;
import horizon.synthetic.Phold.Station;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** PHOLD's events. Their durations are parameters, so no annotation can give them. */
final class PholdEvents implements Phold.Agenda {
  private final Simulator simulator;

  PholdEvents(Simulator simulator) {
    this.simulator = simulator;
  }

  @Override
  public void scheduleSend(Station sender, double duration, double delay) {
    new Send(sender, duration).schedule(delay);
  }

  @Override
  public void scheduleReceive(Station receiver, long payload, double duration, double delay) {
    new Receive(receiver, payload, duration).schedule(delay);
  }

  private abstract class StationEvent extends Event implements HasDuration {
    @Unit final Station station;
    private final double duration;

    StationEvent(Station station, double duration) {
      super(simulator);
      this.station = station;
      this.duration = duration;
    }

    @Override
    public final double duration() {
      return duration;
    }
  }

  private final class Send extends StationEvent {
    Send(Station sender, double duration) {
      super(sender, duration);
    }

    @Override
    public void actions() {
      station.send(sim.time(), duration(), PholdEvents.this);
    }
  }

  private final class Receive extends StationEvent {
    private final long payload;

    Receive(Station receiver, long payload, double duration) {
      super(receiver, duration);
      this.payload = payload;
    }

    @Override
    public void actions() {
      station.receive(sim.time(), payload);
    }
  }
}
