package horizon.api.internal;

import java.util.List;

/** The other JVMs of one run. */
public interface Peers {
  boolean isLocal(int partition);

  /** Returns once all JVMs have started the same run. */
  void join(Layout layout, Group local);

  /**
   * Sends a message to a partition that is not local.
   *
   * @param now the host's clock
   * @return the time that the host must not pass without a wake-up, now that an answer may come
   */
  double send(Message message, double now);

  /**
   * Returns once the group has every message up to and including {@code time}. The host has run its
   * events of that time.
   */
  void awaitMessagesUpTo(double time);

  /**
   * Ends the wake-up at {@code time}, and gives the latest time for the next one.
   *
   * @param delivered whether a message was due
   */
  double nextWakeUp(double time, boolean delivered);

  /**
   * Returns once all JVMs have reached the end.
   *
   * @param results those of the local partitions, by number
   * @return all partitions' in one JVM, and none in the others
   */
  List<byte[]> finish(List<byte[]> results);

  /** Ends all JVMs, if there are others, and then does not return. */
  void fail(String cause);

  /** The same, for an exception. If it does not return, it shows the stack trace. */
  void fail(String cause, Throwable thrown);
}
