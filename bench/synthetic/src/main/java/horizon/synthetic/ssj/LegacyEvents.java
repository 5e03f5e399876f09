package horizon.synthetic.ssj;

import horizon.synthetic.legacy.Legacy;
import horizon.synthetic.legacy.LegacyNode;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.stat.Tally;

/** The legacy model's events, with the statistic and the stream that they share. */
final class LegacyEvents {
  private Legacy legacy;
  private Simulator simulator;
  private Tally results = new Tally("Results");
  private MRG32k3a stream = new MRG32k3a();

  LegacyEvents(Legacy legacy, Simulator simulator) {
    this.legacy = legacy;
    this.simulator = simulator;
    // The default seed depends on how many streams the JVM has made.
    stream.setSeed(new long[] {1, 2, 3, 4, 5, 6});
  }

  /** Runs the model to its end, and returns its report. */
  String run() {
    for (LegacyNode node : legacy.nodes()) {
      new Hold(node).schedule(node.nextDelay());
    }
    simulator.start();
    return legacy.report(simulator.time(), results.numberObs(), results.average());
  }

  private final class Hold extends Event {
    private LegacyNode node;

    Hold(LegacyNode node) {
      super(simulator);
      this.node = node;
    }

    @Override
    public void actions() {
      double input = legacy.sharesStream() ? stream.nextDouble() : node.nextInput();
      results.add(node.handle(input, simulator.time()));
      if (node.hasEventsLeft()) {
        new Hold(node).schedule(node.nextDelay());
      }
    }
  }
}
