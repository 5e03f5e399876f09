package horizon.synthetic;

import java.util.ArrayList;
import java.util.List;

/**
 * A unit of the independent model or the null model. It has one event, which starts at time zero
 * and repeats, so the events of all units overlap perfectly.
 */
public final class PeriodicNode extends Node {
  public static final double DURATION = 1;
  public static final double PERIOD = 20;

  /** The work in a default run of the independent model, whatever the cost of one event. */
  private static final double DEFAULT_WORK_SECONDS = 6;

  private final long lastEvent;
  private final boolean idle;

  private PeriodicNode(int index, Work work, long lastEvent) {
    super(index, work);
    this.lastEvent = lastEvent;
    this.idle = work.equals(Work.NONE);
  }

  /** The units of the independent model. */
  public static List<PeriodicNode> independentModel(Parameters parameters) {
    parameters.allowOnly("units", "events", "cost");
    double cost = parameters.seconds("cost", 100e-6);
    long events = Math.max(1, Math.round(DEFAULT_WORK_SECONDS / Math.max(cost, 1e-6)));
    return create(parameters.units(100), parameters.events(events), Work.ofSeconds(cost));
  }

  /** The units of the null model, whose run time is all scheduling. */
  public static List<PeriodicNode> nullModel(Parameters parameters) {
    parameters.allowOnly("units", "events");
    return create(parameters.units(110), parameters.events(66_000_000), Work.NONE);
  }

  private static List<PeriodicNode> create(int units, long events, Work work) {
    List<PeriodicNode> nodes = new ArrayList<>();
    for (int index = 0; index < units; index++) {
      nodes.add(new PeriodicNode(index, work, (events - 1) / units + 1));
    }
    return nodes;
  }

  /** Runs one event, and returns whether another follows after {@link #PERIOD}. */
  public boolean tick() {
    if (idle) {
      count();
    } else {
      process(events());
    }
    return events() < lastEvent;
  }
}
