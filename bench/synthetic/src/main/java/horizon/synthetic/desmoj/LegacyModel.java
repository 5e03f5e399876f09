package horizon.synthetic.desmoj;

import desmoj.core.dist.ContDistUniform;
import desmoj.core.simulator.Entity;
import desmoj.core.simulator.Event;
import desmoj.core.simulator.Model;
import desmoj.core.simulator.TimeSpan;
import desmoj.core.statistic.Tally;
import horizon.synthetic.legacy.Legacy;
import horizon.synthetic.legacy.LegacyNode;

/** The legacy model's entities and events, with the statistic and the stream that they share. */
@SuppressWarnings("NullAway.Init") // DESMO-J's objects can be made only once it calls init.
final class LegacyModel extends Model {
  private Legacy legacy;
  private Tally results;
  private ContDistUniform stream;

  LegacyModel(Legacy legacy) {
    super(null, "Legacy", false, false);
    this.legacy = legacy;
  }

  @Override
  public String description() {
    return "A hold model whose nodes share their statistics.";
  }

  @Override
  public void init() {
    results = new Tally(this, "Results", false, false);
    stream = new ContDistUniform(this, "Inputs", 0, 1, false, false);
  }

  @Override
  public void doInitialSchedules() {
    for (LegacyNode node : legacy.nodes()) {
      new Hold().schedule(new Station(node), new TimeSpan(node.nextDelay()));
    }
  }

  String report(double endTime) {
    return legacy.report(endTime, results.getObservations(), results.getMean());
  }

  private final class Station extends Entity {
    LegacyNode node;

    Station(LegacyNode node) {
      super(LegacyModel.this, "Station", false);
      this.node = node;
    }
  }

  private final class Hold extends Event<Station> {
    Hold() {
      super(LegacyModel.this, "Hold", false);
    }

    @Override
    public void eventRoutine(Station station) {
      LegacyNode node = station.node;
      double input = legacy.sharesStream() ? stream.sample() : node.nextInput();
      results.update(node.handle(input, this.presentTime().getTimeAsDouble()));
      if (node.hasEventsLeft()) {
        new Hold().schedule(station, new TimeSpan(node.nextDelay()));
      }
    }
  }
}
