package horizon.lte.network;

import horizon.lte.allocation.Allocator;
import horizon.lte.allocation.Demand;
import horizon.lte.radio.Carrier;
import horizon.lte.random.RandomStream;
import horizon.lte.traffic.BitCounts;
import horizon.lte.traffic.DelayHistogram;
import horizon.lte.traffic.PacketQueue;
import horizon.lte.traffic.Source;
import java.util.ArrayList;
import java.util.List;

/** The unit of one base station: it queues its terminals' packets and allocates the carrier. */
public final class Cell {
  private final int number;
  private final int frames;
  private final int deadlineMicros;
  private final RandomStream random;
  private final Allocator allocator;
  private final List<Flow> flows = new ArrayList<>();
  private final DelayHistogram delays = new DelayHistogram();
  private int frame;
  private long blocksUsed;

  Cell(int number, Scenario scenario, RandomStream random) {
    this.number = number;
    this.random = random;
    frames = scenario.frames();
    deadlineMicros = scenario.variant().deadlineMicros();
    int mostTerminals = (scenario.terminals() + scenario.cells() - 1) / scenario.cells();
    allocator = scenario.variant().allocator(mostTerminals);
  }

  /** Starts to serve a terminal, and returns its slot in this cell. */
  int attach(int terminal, Source source) {
    flows.add(new Flow(terminal, source, new PacketQueue(delays)));
    return flows.size() - 1;
  }

  /** Starts the next frame: takes in new packets, and decides what the downlink TTI carries. */
  public Transmission allocate() {
    long nowMicros = (long) frame++ * Frame.LENGTH;
    List<Flow> waiting = new ArrayList<>(flows.size());
    List<Demand> demands = new ArrayList<>(flows.size());
    for (Flow flow : flows) {
      flow.catchUp(nowMicros, deadlineMicros);
      if (flow.isWaiting()) {
        waiting.add(flow);
        demands.add(flow.demand(nowMicros));
      }
    }
    long[] blocks = allocator.allocate(demands, random.below(Carrier.BLOCKS));
    List<TransportBlock> sent = new ArrayList<>(blocks.length);
    for (int i = 0; i < blocks.length; i++) {
      if (blocks[i] != 0) {
        sent.add(waiting.get(i).send(blocks[i], nowMicros));
        blocksUsed += Long.bitCount(blocks[i]);
      }
    }
    return new Transmission(number, sent);
  }

  /** Takes the feedback of one of this cell's terminals. */
  public void accept(Feedback feedback) {
    flows.get(feedback.slot()).accept(feedback);
  }

  public boolean hasNextFrame() {
    return frame < frames;
  }

  List<BitCounts> countsByTerminal() {
    return flows.stream().map(Flow::counts).toList();
  }

  DelayHistogram delays() {
    return delays;
  }

  long blocksUsed() {
    return blocksUsed;
  }
}
