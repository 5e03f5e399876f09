package horizon.lte.network;

import horizon.lte.allocation.Demand;
import horizon.lte.radio.ChannelQuality;
import horizon.lte.radio.Cqi;
import horizon.lte.traffic.BitCounts;
import horizon.lte.traffic.PacketQueue;
import horizon.lte.traffic.Source;

/** What a cell keeps for one of its terminals: the source, the queue and the reported channel. */
final class Flow {
  /** The share of each report in the mean rate, which so looks back about 100 frames. */
  private static final double SMOOTHING = 0.01;

  /** Keeps the weights precise when they are rounded to whole numbers. */
  private static final double WEIGHT_SCALE = 1024;

  private final int terminal;
  private final Source source;
  private final PacketQueue queue;
  private ChannelQuality quality = ChannelQuality.UNKNOWN;
  private double meanBitsPerBlock;
  private boolean reported;

  Flow(int terminal, Source source, PacketQueue queue) {
    this.terminal = terminal;
    this.source = source;
    this.queue = queue;
  }

  /** Queues the packets that have arrived by now, and drops those that are past the deadline. */
  void catchUp(long nowMicros, int deadlineMicros) {
    while (source.nextArrivalMicros() <= nowMicros) {
      long arrivalMicros = source.nextArrivalMicros();
      queue.offer(arrivalMicros, source.takePacketBits());
    }
    queue.dropOlderThan(nowMicros - deadlineMicros);
  }

  boolean isWaiting() {
    return queue.waitingBits() > 0;
  }

  /**
   * Weighs by modified largest weighted delay first: the oldest packet's age at the end of this
   * TTI, over the mean rate, so that terminals at the edge are not starved.
   */
  Demand demand(long nowMicros) {
    long ageMicros = nowMicros + Frame.TTI - queue.oldestArrivalMicros();
    double weight = WEIGHT_SCALE * ageMicros / Math.max(meanBitsPerBlock, Cqi.bitsPerBlock(1));
    return new Demand(queue.waitingBits(), (long) weight, quality);
  }

  TransportBlock send(long blocks, long nowMicros) {
    int bits = Math.min(quality.bitsOn(blocks), queue.waitingBits());
    queue.send(bits);
    return new TransportBlock(terminal, blocks, bits, nowMicros + Frame.TTI);
  }

  void accept(Feedback feedback) {
    quality = feedback.quality();
    meanBitsPerBlock +=
        (reported ? SMOOTHING : 1) * (quality.meanBitsPerBlock() - meanBitsPerBlock);
    reported = true;
    TransportBlock answered = feedback.answered();
    if (answered == null) {
      return;
    }
    if (feedback.decoded()) {
      queue.acknowledge(answered.bits(), answered.endMicros());
    } else {
      queue.requeue(answered.bits());
    }
  }

  BitCounts counts() {
    return queue.counts();
  }
}
