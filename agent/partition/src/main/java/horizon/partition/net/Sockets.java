package horizon.partition.net;

import horizon.api.Partition;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.zeromq.SocketType;
import org.zeromq.ZEvent;
import org.zeromq.ZMQ;
import org.zeromq.ZMQException;
import org.zeromq.ZMonitor;

/**
 * All use of JeroMQ: one socket that listens, and one for each JVM that is sent to. One thread
 * receives; any may send, under this object's lock.
 */
final class Sockets {
  /** A message or result, and the rest of its frame. A longer frame ends its connection. */
  private static final long MOST_FRAME_BYTES = 4L * Partition.MOST_BYTES;

  private static final int RETRY_MILLIS = 25;
  private static final int FLUSH_MILLIS = 1000;

  private final ZMQ.Context context = ZMQ.context(1);
  private final Keys keys;
  private final IntConsumer whenLost;
  private final ZMQ.Socket listener;
  private final String endpoint;
  private final InetSocketAddress own;
  private final Map<Integer, ZMQ.Socket> callers = new HashMap<>();
  private volatile boolean closed;

  /**
   * Listens at {@code address}.
   *
   * @param whenLost hears, on any thread, of a JVM whose connection has ended
   */
  Sockets(Address address, Keys keys, IntConsumer whenLost) throws IOException {
    this.keys = keys;
    this.whenLost = whenLost;
    // Its threads can stumble over each other as they end, which is no part of the model's output.
    Thread.UncaughtExceptionHandler usual = context.getNotificationExceptionHandler();
    context.setNotificationExceptionHandler(
        (thread, thrown) -> {
          if (!closed) {
            usual.uncaughtException(thread, thrown);
          }
        });
    listener = context.socket(SocketType.PULL);
    keys.secureListener(listener);
    listener.setMaxMsgSize(MOST_FRAME_BYTES);
    // At a limit, JeroMQ decrypts a frame twice or hands it over as it came.
    listener.setRcvHWM(0);
    listener.setIPv6(address.isIpv6());
    listener.setLinger(0);
    try {
      listener.bind("tcp://" + address);
    } catch (ZMQException refused) {
      listener.close();
      context.term();
      throw new IOException("the port is in use, or the address is not this machine's", refused);
    }
    String bound = listener.getLastEndpoint();
    int port = Integer.parseInt(bound.substring(bound.lastIndexOf(':') + 1));
    endpoint = new Address(address.host(), port).toString();
    own = new InetSocketAddress(address.host(), port);
  }

  /** Where it listens, for {@link #connect}. */
  String endpoint() {
    return endpoint;
  }

  /** Keeps trying until the JVM listens. Frames for it wait meanwhile. */
  synchronized void connect(int jvm, String itsEndpoint) {
    if (closed || callers.containsKey(jvm)) {
      return;
    }
    ZMQ.Socket caller = context.socket(SocketType.PUSH);
    keys.secureCaller(caller);
    caller.setSndHWM(0);
    caller.setLinger(FLUSH_MILLIS);
    caller.setReconnectIVL(RETRY_MILLIS);
    caller.setIPv6(itsEndpoint.startsWith("["));
    caller.setEventHook(
        (ZEvent event) -> {
          if (event.getEvent() == ZMonitor.Event.CONNECTED) {
            stirPoller();
          } else {
            whenLost.accept(jvm);
          }
        },
        ZMQ.EVENT_CONNECTED | ZMQ.EVENT_DISCONNECTED);
    caller.connect("tcp://" + itsEndpoint);
    callers.put(jvm, caller);
  }

  /**
   * JeroMQ 0.6.0 overlooks about one new connection in a hundred, until something else changes its
   * poller (its pull request 1022). A call at this JVM's own listener is such a change.
   */
  private void stirPoller() {
    try (Socket call = new Socket(Proxy.NO_PROXY)) {
      call.connect(own, RETRY_MILLIS);
    } catch (IOException busy) {
      // The calls that fill its backlog do as well.
    }
  }

  synchronized Set<Integer> connected() {
    return Set.copyOf(callers.keySet());
  }

  /** Never waits. After {@link #close} it does nothing. */
  synchronized void send(int jvm, byte[] frame) {
    ZMQ.Socket caller = callers.get(jvm);
    if (caller == null) {
      return;
    }
    // JeroMQ takes the interrupt of a model's thread for its own.
    boolean interrupted = Thread.interrupted();
    try {
      if (!caller.send(frame, ZMQ.DONTWAIT)) {
        whenLost.accept(jvm);
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /**
   * The next frame; null if none comes in time.
   *
   * @throws IOException once the sockets are closed
   */
  byte @Nullable [] receive(int timeoutMillis) throws IOException {
    try {
      listener.setReceiveTimeOut(timeoutMillis);
      return listener.recv();
    } catch (ZMQException ended) {
      listener.close();
      throw new IOException(ended);
    }
  }

  /** Sends what is left, for a second at most. Some thread must be receiving. */
  void close() {
    synchronized (this) {
      closed = true;
      callers.values().forEach(ZMQ.Socket::close);
      callers.clear();
    }
    // It never returns if JeroMQ's thread has died, as for lack of memory.
    Thread closer = new Thread(context::term, "horizon-closing");
    closer.setDaemon(true);
    closer.start();
    try {
      closer.join(2L * FLUSH_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
