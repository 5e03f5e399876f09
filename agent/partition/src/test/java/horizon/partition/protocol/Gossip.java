package horizon.partition.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import horizon.api.Partition;
import horizon.api.Partitions;
import horizon.api.internal.Layout;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * One partition of a generated model. It starts rumours on a timer and passes on those that it
 * hears, as soon as its promises allow, and mostly at whole times so that many tie. Its result is
 * the diary of all that happened to it, in order.
 */
final class Gossip {
  private final Plan plan;
  private final Layout layout;
  private final ToyHost host;
  private final Partition partition;
  private final int[] linked;
  private final SplittableRandom own;
  private final boolean statesConditional;
  private final List<Double> plannedStamps = new ArrayList<>();
  private final StringBuilder diary = new StringBuilder();
  private double nextTimer;
  private double mutedUntil;
  private double lastStamp;

  private Gossip(Plan plan, Layout layout, ToyHost host, Partition partition) {
    this.plan = plan;
    this.layout = layout;
    this.host = host;
    this.partition = partition;
    linked =
        IntStream.range(0, plan.count()).filter(to -> isLinked(partition.number(), to)).toArray();
    own = new SplittableRandom(plan.seed() * 1000 + partition.number());
    statesConditional = plan.links().get(0).leastDelay() == 0 || own.nextInt(4) > 0;
  }

  /** Runs this JVM's part, and returns what {@link Partitions#finish} does. */
  static List<byte[]> play(Plan plan, Function<ToyHost, Partitions> maker) {
    ToyHost host = new ToyHost(plan.ticks());
    Partitions partitions = maker.apply(host).crossingTime(plan.crossingTime());
    plan.links()
        .forEach(link -> partitions.link(link.leastDelay(), link.members().stream().toArray()));
    Map<Partition, Gossip> gossips = new HashMap<>();
    for (Partition partition : partitions.local()) {
      Gossip gossip = new Gossip(plan, plan.layout(), host, partition);
      gossips.put(partition, gossip);
      partition.onMessage(gossip::hear);
      gossip.setTimer();
    }
    partitions.start();
    host.run();
    return partitions.finish(partition -> gossips.get(partition).diary.toString().getBytes(UTF_8));
  }

  private boolean isLinked(int from, int to) {
    return !Double.isNaN(layout.delay(from, to));
  }

  private void setTimer() {
    nextTimer = host.now() + own.nextInt(own.nextBoolean() ? 4 : 40);
    host.schedule(nextTimer, this::ring);
    promise();
  }

  private void ring() {
    diary.append("timer at ").append(host.now()).append('\n');
    if (own.nextInt(3) > 0) {
      pass(own.nextLong(), new double[plan.count()]);
    }
    if (own.nextInt(8) == 0 && plannedStamps.isEmpty()) {
      mutedUntil = Math.max(mutedUntil, host.now() + own.nextInt(20));
      partition.lookAhead(mutedUntil);
    }
    setTimer();
  }

  private void hear(int from, byte[] message) {
    ByteBuffer bytes = ByteBuffer.wrap(message);
    double stamp = bytes.getDouble();
    assertThat(host.now()).as("the clock at a delivery").isEqualTo(host.shown(stamp));
    assertThat(stamp).as("a message's time").isGreaterThanOrEqualTo(lastStamp);
    lastStamp = stamp;
    long rumour = bytes.getLong();
    diary.append("from " + from + " at " + stamp + ": " + rumour + ", " + bytes.getInt() + "\n");
    double[] notBefore = new double[plan.count()];
    Arrays.setAll(notBefore, to -> bytes.getDouble());
    SplittableRandom dice = new SplittableRandom(rumour);
    for (int copies = new int[] {0, 0, 1, 1, 1, 2}[dice.nextInt(6)]; copies > 0; copies--) {
      pass(dice.nextLong(), notBefore);
    }
    promise();
  }

  /** What a rumour leads to depends on it alone, so it can carry the crossing time's limits. */
  private void pass(long rumour, double[] notBefore) {
    if (linked.length == 0) {
      return;
    }
    SplittableRandom dice = new SplittableRandom(~rumour);
    int to = linked[dice.nextInt(linked.length)];
    double sendAt = host.now() + (dice.nextBoolean() ? 0 : dice.nextInt(5));
    double delay = Math.max(layout.delay(partition.number(), to), dice.nextInt(4) == 0 ? 0.25 : 1);
    double stamp =
        Math.max(Math.max(sendAt, lastStamp) + delay, Math.max(mutedUntil, notBefore[to]));
    plannedStamps.add(stamp);
    Runnable sending = () -> send(to, stamp, rumour, notBefore);
    if (sendAt == host.now() && dice.nextBoolean()) {
      sending.run();
    } else {
      host.schedule(sendAt, sending);
    }
  }

  private void send(int to, double stamp, long rumour, double[] notBefore) {
    ByteBuffer bytes = ByteBuffer.allocate(20 + 8 * notBefore.length);
    bytes.putDouble(stamp).putLong(rumour).putInt(diary.toString().hashCode());
    for (int other = 0; other < notBefore.length; other++) {
      boolean isNear = other == partition.number() || isLinked(partition.number(), other);
      double reached = isNear || !plan.keepsCrossingTime() ? 0 : stamp + plan.crossingTime();
      bytes.putDouble(Math.max(notBefore[other], reached));
    }
    partition.send(to, stamp, bytes.array());
    plannedStamps.remove(stamp);
    if (nextTimer > host.now()) {
      host.schedule(host.now(), this::promise);
    }
  }

  private void promise() {
    if (statesConditional) {
      partition.conditionalLookAhead(plannedStamps.stream().reduce(nextTimer, Math::min));
    }
  }
}
