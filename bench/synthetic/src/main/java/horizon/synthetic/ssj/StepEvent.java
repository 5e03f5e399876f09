package horizon.synthetic.ssj;

import horizon.api.HasDuration;
import horizon.api.Unit;
import horizon.synthetic.Parameters;
import horizon.synthetic.agents.Agent;
import horizon.synthetic.agents.Area;
import horizon.synthetic.agents.World;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** The one event of the workload {@code agents}. */
final class StepEvent extends Event implements HasDuration {
  @Unit final Area area;
  private final Agent agent;
  private final long due;

  private StepEvent(Simulator simulator, Area area, Agent agent, long due) {
    super(simulator);
    this.area = area;
    this.agent = agent;
    this.due = due;
  }

  static String run(Parameters parameters, Simulator simulator) {
    World world =
        new World(
            parameters,
            new SsjPartitionHost(simulator),
            (area, agent, time, delay) ->
                new StepEvent(simulator, area, agent, time).schedule((double) delay));
    world.start();
    simulator.start();
    return world.report();
  }

  @Override
  public double duration() {
    return (double) area.durationOf(agent, due);
  }

  @Override
  public void actions() {
    area.step(agent, due);
  }
}
