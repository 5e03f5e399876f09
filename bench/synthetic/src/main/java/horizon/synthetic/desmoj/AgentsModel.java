package horizon.synthetic.desmoj;

import desmoj.core.simulator.Entity;
import desmoj.core.simulator.Event;
import desmoj.core.simulator.Model;
import desmoj.core.simulator.SortedMapEventList;
import desmoj.core.simulator.TimeSpan;
import horizon.api.HasDuration;
import horizon.synthetic.Parameters;
import horizon.synthetic.agents.Agent;
import horizon.synthetic.agents.Area;
import horizon.synthetic.agents.World;
import java.util.HashMap;
import java.util.Map;

/** The workload {@code agents} and its one event. */
final class AgentsModel extends Model {
  final World world;
  private final Map<Area, Entity> entities = new HashMap<>();

  AgentsModel(Parameters parameters) {
    super(null, "Agents", false, false);
    world = new World(parameters, new DesmojPartitionHost(this), this::schedule);
  }

  @Override
  public String description() {
    return "Agents who move over a grid, and remember whom they meet.";
  }

  @Override
  public void init() {
    getExperiment().setEventList(SortedMapEventList.class);
  }

  @Override
  public void doInitialSchedules() {
    world.areas().forEach(area -> entities.put(area, new Entity(this, "Area", false) {}));
    world.start();
  }

  private void schedule(Area area, Agent agent, long time, long delay) {
    new Step(area, agent, time).schedule(entities.get(area), new TimeSpan((double) delay));
  }

  private final class Step extends Event<Entity> implements HasDuration {
    private final Area area;
    private final Agent agent;
    private final long due;

    Step(Area area, Agent agent, long due) {
      super(AgentsModel.this, "Step", false);
      this.area = area;
      this.agent = agent;
      this.due = due;
    }

    @Override
    public double duration() {
      return (double) area.durationOf(agent, due);
    }

    @Override
    public void eventRoutine(Entity entity) {
      area.step(agent, due);
    }
  }
}
