package horizon.synthetic.desmoj;

import desmoj.core.simulator.Model;
import desmoj.core.simulator.TimeSpan;
import horizon.synthetic.PeriodicNode;
import java.util.ArrayList;
import java.util.List;

/** The independent model or the null model. */
final class PeriodicModel extends Model {
  private final List<PeriodicNode> nodes;
  private final List<NodeEntity<PeriodicNode>> entities = new ArrayList<>();

  PeriodicModel(List<PeriodicNode> nodes) {
    super(null, "Periodic", false, false);
    this.nodes = nodes;
  }

  @Override
  public String description() {
    return "Units that never interact.";
  }

  @Override
  public void init() {
    for (PeriodicNode node : nodes) {
      entities.add(new NodeEntity<>(this, node));
    }
  }

  @Override
  public void doInitialSchedules() {
    for (NodeEntity<PeriodicNode> entity : entities) {
      new Tick(this).schedule(entity, new TimeSpan(0));
    }
  }
}
