package horizon.synthetic.desmoj;

import desmoj.core.simulator.Event;
import desmoj.core.simulator.Model;
import desmoj.core.simulator.TimeSpan;
import horizon.api.HasDuration;
import horizon.synthetic.Phold;
import horizon.synthetic.Phold.Station;
import java.util.ArrayList;
import java.util.List;

/** PHOLD and its events. Their durations are parameters, so no annotation can give them. */
final class PholdModel extends Model implements Phold.Agenda {
  private final Phold phold;
  private final List<NodeEntity<Station>> entities = new ArrayList<>();

  PholdModel(Phold phold) {
    super(null, "PHOLD", false, false);
    this.phold = phold;
  }

  @Override
  public String description() {
    return "PHOLD over a full mesh.";
  }

  @Override
  public void init() {
    for (Station station : phold.stations()) {
      entities.add(new NodeEntity<>(this, station));
    }
  }

  @Override
  public void doInitialSchedules() {
    phold.start(this);
  }

  @Override
  public void scheduleSend(Station sender, double duration, double delay) {
    new Send(duration).schedule(entities.get(sender.index()), new TimeSpan(delay));
  }

  @Override
  public void scheduleReceive(Station receiver, long payload, double duration, double delay) {
    new Receive(payload, duration).schedule(entities.get(receiver.index()), new TimeSpan(delay));
  }

  private abstract class StationEvent extends Event<NodeEntity<Station>> implements HasDuration {
    private final double duration;

    StationEvent(String name, double duration) {
      super(PholdModel.this, name, false);
      this.duration = duration;
    }

    @Override
    public final double duration() {
      return duration;
    }

    final double now() {
      return this.presentTime().getTimeAsDouble();
    }
  }

  private final class Send extends StationEvent {
    Send(double duration) {
      super("Send", duration);
    }

    @Override
    public void eventRoutine(NodeEntity<Station> sender) {
      sender.node.send(now(), duration(), PholdModel.this);
    }
  }

  private final class Receive extends StationEvent {
    private final long payload;

    Receive(long payload, double duration) {
      super("Receive", duration);
      this.payload = payload;
    }

    @Override
    public void eventRoutine(NodeEntity<Station> receiver) {
      receiver.node.receive(now(), payload);
    }
  }
}
