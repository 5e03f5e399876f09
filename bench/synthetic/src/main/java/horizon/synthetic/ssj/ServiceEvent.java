package horizon.synthetic.ssj;

import horizon.api.HasDuration;
import horizon.api.Unit;
import horizon.synthetic.QueueingNetwork;
import horizon.synthetic.QueueingNetwork.Server;
import horizon.synthetic.QueueingNetwork.Visit;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** The one event of the queueing network: a server serves a task. */
final class ServiceEvent extends Event implements HasDuration {
  @Unit final Server server;
  private final Visit visit;

  private ServiceEvent(Simulator simulator, Visit visit) {
    super(simulator);
    this.visit = visit;
    server = visit.server();
  }

  static String run(QueueingNetwork network, Simulator simulator) {
    network.start(agendaOf(simulator));
    simulator.start();
    return network.report(simulator.time());
  }

  private static QueueingNetwork.Agenda agendaOf(Simulator simulator) {
    return (visit, delay) -> new ServiceEvent(simulator, visit).schedule(delay);
  }

  @Override
  public double duration() {
    return visit.duration();
  }

  @Override
  public void actions() {
    visit.serve(agendaOf(sim));
  }
}
