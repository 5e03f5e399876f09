package horizon.lte.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PacketQueueTest {
  private final DelayHistogram delays = new DelayHistogram();
  private final PacketQueue queue = new PacketQueue(delays);

  @Test
  void packetIsDeliveredWhenItsLostPartArrives() {
    queue.offer(0, 100);
    queue.offer(500, 50);
    queue.send(60);
    queue.send(90);
    queue.requeue(60);
    queue.acknowledge(90, 3000);
    assertThat(queue.counts()).isEqualTo(new BitCounts(150, 50, 0, 100));
    assertThat(queue.waitingBits()).isEqualTo(60);
    queue.send(60);
    queue.acknowledge(60, 7000);
    assertThat(queue.counts()).isEqualTo(new BitCounts(150, 150, 0, 0));
    assertThat(delays.meanMicros()).isEqualTo((2500 + 7000) / 2.0);
  }

  @Test
  void lostBitsGoAheadOfYoungerPackets() {
    queue.offer(10, 100);
    queue.offer(20, 100);
    queue.send(100);
    queue.requeue(100);
    assertThat(queue.oldestArrivalMicros()).isEqualTo(10);
  }

  @Test
  void droppedPacketIsNeitherSentAgainNorDelivered() {
    queue.offer(0, 100);
    queue.send(30);
    queue.send(30);
    queue.dropOlderThan(1);
    queue.requeue(30);
    queue.acknowledge(30, 1000);
    assertThat(queue.waitingBits()).isZero();
    assertThat(queue.counts()).isEqualTo(new BitCounts(100, 0, 100, 0));
  }
}
