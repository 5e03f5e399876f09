package horizon.partition.protocol;

import static horizon.api.internal.Message.earliestAfter;

import horizon.api.internal.Group;
import horizon.api.internal.Message;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;

/**
 * Globally synchronized execution. All JVMs stop at the end of a window, and the next one ends at
 * the least of their conditional look-aheads: with every message counted, no condition can fail.
 *
 * <p>They meet in a butterfly barrier, in the form that suits any number: in stage k each tells the
 * JVM 2^k places on all that it has learned.
 */
final class GlobalBarrier implements Protocol {
  private static final int BETWEEN_BARRIERS = -1;

  private final Topology topology;
  private final int jvm;
  private final int jvms;
  private final Group group;
  private final Network network;
  private final Activity activity;
  private final LookAheads own;

  // By JVM.
  private final List<FrameWriter> outgoing = new ArrayList<>();
  private final long[] sent;
  private final long[] received;

  /** By stage: what has been heard. A quick JVM may be a barrier ahead. */
  private final List<Queue<ByteBuffer>> heard = new ArrayList<>();

  private int stage = BETWEEN_BARRIERS;
  private Window next = new Window();
  private double safeUntil = Double.NEGATIVE_INFINITY;
  private int limitedBy;

  GlobalBarrier(Topology topology, int jvm, Group group, Network network, Activity activity) {
    this.topology = topology;
    this.jvm = jvm;
    this.group = group;
    this.network = network;
    this.activity = activity;
    jvms = topology.grouping().jvms();
    own = new LookAheads(topology, jvm, group);
    sent = new long[jvms];
    received = new long[jvms];
    for (int other = 0; other < jvms; other++) {
      outgoing.add(new FrameWriter());
    }
    for (int distance = 1; distance < jvms; distance *= 2) {
      heard.add(new ArrayDeque<>());
    }
  }

  @Override
  public Set<Integer> partners() {
    Set<Integer> partners = new TreeSet<>();
    for (int neighbor : topology.neighborsOf(jvm)) {
      partners.add(neighbor);
    }
    for (int distance = 1; distance < jvms; distance *= 2) {
      partners.add((jvm + distance) % jvms);
      partners.add((jvm - distance + jvms) % jvms);
    }
    return partners;
  }

  @Override
  public double safeUntil() {
    return safeUntil;
  }

  @Override
  public int limitedBy() {
    return limitedBy;
  }

  @Override
  public void send(Message message, double now) {
    int receiver = topology.grouping().jvmOf(message.to());
    Entries.put(outgoing.get(receiver), message);
    next.noteSent(jvm, receiver, ++sent[receiver]);
    next.endBy(earliestAfter(message.time(), topology.groupDelay(receiver)), receiver);
    if (outgoing.get(receiver).size() >= Entries.FULL_FRAME_BYTES) {
      flush(receiver);
    }
  }

  @Override
  public void receive(Network.Frame frame) {
    ByteBuffer body = frame.body();
    while (body.hasRemaining()) {
      int tag = body.getInt();
      if (tag == Entries.BARRIER) {
        // It is its frame's last entry.
        heard.get(body.getInt()).add(body);
        break;
      } else if (tag == Entries.MESSAGE) {
        group.accept(Entries.messageFrom(body));
        received[frame.from()]++;
      } else {
        throw Entries.unknown(tag);
      }
    }
    advance();
  }

  @Override
  public void blockedAt(double time) {
    if (stage == BETWEEN_BARRIERS) {
      next.endBy(Math.max(own.plain(time), own.conditional(time, LookAheads.ANY_JVM)), jvm);
      enterNextStage();
      for (int neighbor : topology.neighborsOf(jvm)) {
        flush(neighbor);
      }
      advance();
    }
  }

  private void advance() {
    if (stage == BETWEEN_BARRIERS) {
      return;
    }
    while (stage < heard.size() && !heard.get(stage).isEmpty()) {
      ByteBuffer news = heard.get(stage).remove();
      activity.heard(news.getLong());
      next.mergeFrom(news);
      enterNextStage();
    }
    if (stage == heard.size() && next.hasAllFor(jvm, received)) {
      safeUntil = next.end();
      limitedBy = next.limitedBy();
      next = new Window();
      stage = BETWEEN_BARRIERS;
    }
  }

  private void enterNextStage() {
    if (++stage < heard.size()) {
      int partner = (jvm + (1 << stage)) % jvms;
      FrameWriter frame = outgoing.get(partner);
      next.writeTo(frame.putInt(Entries.BARRIER).putInt(stage).putLong(activity.count()));
      flush(partner);
    }
  }

  private void flush(int other) {
    if (outgoing.get(other).size() > 0) {
      network.send(other, outgoing.get(other).take());
    }
  }

  @Override
  public double leaving(double time) {
    return safeUntil;
  }

  /** The last window reaches past the end, so what is sent in it is never delivered. */
  @Override
  public void end() {}

  @Override
  public boolean isOver() {
    return true;
  }
}
