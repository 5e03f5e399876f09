package horizon.partition.net;

import horizon.engine.report.Messages;
import horizon.partition.protocol.FrameWriter;
import horizon.partition.protocol.Grouping;
import horizon.partition.protocol.Network.Frame;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * A JVM's connections, from its first run to its exit. A thread of its own sorts the frames that
 * arrive and watches the other JVMs, so a failure ends this one even in the middle of a long event.
 */
final class Connections {
  private static final long TICK_NANOS = TimeUnit.MILLISECONDS.toNanos(Watch.TICK_MILLIS);
  private static final int TICKS_BETWEEN_PULSES = 2;
  static final byte[] EMPTY = {};

  final Watch watch;
  final Sockets sockets;
  final Drivers drivers = new Drivers();
  final Mailbox data;
  final Mailbox hellos = new Mailbox(0);

  /** The frames that start and end a run. */
  final Mailbox control = new Mailbox(0);

  private final Membership self;
  private final AtomicBoolean failed = new AtomicBoolean();

  /** That of the run that is going on; null between runs. */
  volatile @Nullable Grouping running;

  Connections(Membership self) throws IOException {
    this.self = self;
    watch = new Watch(self.jvms(), self.patienceSeconds());
    data = new Mailbox(self.delayNanos());
    sockets = new Sockets(self.listen(), new Keys(self.secret()), watch::lost);
  }

  void start() {
    Thread listener = new Thread(this::listen, "horizon-partitions");
    listener.setDaemon(true);
    listener.start();
    Runtime.getRuntime().addShutdownHook(new Thread(this::leave, "horizon-leaving"));
  }

  void send(int jvm, Kind kind, byte[] body) {
    sockets.send(jvm, kind.frame(self.jvm(), body));
  }

  /** Ends this JVM, and has the others do the same. It returns at once. */
  void abort(String cause) {
    if (announce(cause)) {
      Ending.begin(Ending.FAILED);
    }
  }

  boolean hasFailed() {
    return failed.get();
  }

  /** Each JVM passes the first cause on, and the leader is connected to all. */
  private boolean announce(String cause) {
    if (!failed.compareAndSet(false, true)) {
      return false;
    }
    Messages.say(cause);
    // One that was never let in must not end a run that is going on without it.
    if (self.leads() || watch.hasHeard(Membership.LEADER)) {
      sendToAll(Kind.ABORT, new FrameWriter().putText(cause).take());
    }
    return true;
  }

  private void sendToAll(Kind kind, byte[] body) {
    for (int jvm : sockets.connected()) {
      send(jvm, kind, body);
    }
  }

  private void listen() {
    long nextTick = System.nanoTime();
    for (int ticks = 0; ; ) {
      try {
        byte[] frame = sockets.receive(Watch.TICK_MILLIS / 5);
        if (frame != null) {
          sort(ByteBuffer.wrap(frame));
        }
        if (System.nanoTime() - nextTick >= 0) {
          nextTick = System.nanoTime() + TICK_NANOS;
          tick(ticks++);
        }
      } catch (IOException closed) {
        return;
      } catch (RuntimeException | Error failure) {
        abort("JVM " + self.jvm() + " cannot read from the others: " + failure);
      }
    }
  }

  private void sort(ByteBuffer frame) {
    if (frame.get() != Kind.FORMAT_VERSION) {
      abort("another JVM of the run has another version of the agent");
      return;
    }
    Kind kind = Kind.withCode(frame.get());
    int from = frame.getShort();
    if (from >= self.jvms() && kind != Kind.HELLO) {
      return;
    }
    if (kind != Kind.HELLO) {
      watch.heard(from);
    }
    switch (kind) {
      case DATA -> data.add(new Frame(from, frame));
      case HELLO -> hellos.add(new Frame(from, frame));
      case START, RESULT, DONE -> control.add(new Frame(from, frame));
      case ABORT -> abort(FrameWriter.textFrom(frame));
      case PULSE -> {}
    }
  }

  private void tick(int ticks) {
    if (ticks % TICKS_BETWEEN_PULSES == 0 && (self.leads() || watch.hasHeard(Membership.LEADER))) {
      sendToAll(Kind.PULSE, EMPTY);
    }
    Grouping grouping = running;
    Watch.Missing missing = watch.tick();
    if (missing != null && grouping != null) {
      abort(grouping.name(missing.jvm()) + fateOf(missing));
    }
    if (drivers.haveGone() && grouping != null) {
      abort(
          "the thread that ran the model in "
              + grouping.name(self.jvm())
              + " has ended before Partitions.finish() returned");
    }
    if (self.launcher() != 0 && !isChildOf(self.launcher())) {
      abort("the horizon command that started the partitions has ended");
    }
  }

  private String fateOf(Watch.Missing missing) {
    String seconds = self.patienceSeconds() + " s";
    if (missing.jvm() == Membership.LEADER && !missing.wasEverHeard()) {
      return missing.wasLost()
          ? ", or whatever listens at "
              + self.leader()
              + ", hung up. Do both have the same keyfile?"
          : " never joined: no answer from " + self.leader() + " within " + seconds;
    }
    return missing.wasLost()
        ? " has died, or " + self + " has lost its connection to it"
        : " has been silent for " + seconds + ": it is frozen, or cannot reach " + self;
  }

  private static boolean isChildOf(long pid) {
    return ProcessHandle.current().parent().filter(parent -> parent.pid() == pid).isPresent();
  }

  private void leave() {
    Grouping grouping = running;
    boolean deserts =
        grouping != null
            && announce(
                grouping.name(self.jvm())
                    + " has exited in the middle of the run, before Partitions.finish() returned");
    // The last frame of a run that went well is the leader's.
    if (failed.get() || self.leads()) {
      sockets.close();
    }
    if (deserts) {
      // The exit code may be 0, and nothing else can change it now.
      Ending.haltAfterHooks(Ending.FAILED);
    }
  }
}
