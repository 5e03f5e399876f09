package horizon.synthetic.desmoj;

import desmoj.core.simulator.Event;
import desmoj.core.simulator.Model;
import desmoj.core.simulator.TimeSpan;
import horizon.api.HasDuration;
import horizon.synthetic.QueueingNetwork;
import horizon.synthetic.QueueingNetwork.Server;
import horizon.synthetic.QueueingNetwork.Visit;
import java.util.List;

/** The closed queueing network and its one event. */
final class QueueingModel extends Model implements QueueingNetwork.Agenda {
  private final QueueingNetwork network;
  private List<NodeEntity<Server>> entities = List.of();

  QueueingModel(QueueingNetwork network) {
    super(null, "Queueing", false, false);
    this.network = network;
  }

  @Override
  public String description() {
    return "A closed queueing network.";
  }

  @Override
  public void init() {
    entities = network.servers().stream().map(server -> new NodeEntity<>(this, server)).toList();
  }

  @Override
  public void doInitialSchedules() {
    network.start(this);
  }

  @Override
  public void schedule(Visit visit, double delay) {
    new Service(visit).schedule(entities.get(visit.server().index()), new TimeSpan(delay));
  }

  private final class Service extends Event<NodeEntity<Server>> implements HasDuration {
    private final Visit visit;

    Service(Visit visit) {
      super(QueueingModel.this, "Service", false);
      this.visit = visit;
    }

    @Override
    public double duration() {
      return visit.duration();
    }

    @Override
    public void eventRoutine(NodeEntity<Server> server) {
      visit.serve(QueueingModel.this);
    }
  }
}
