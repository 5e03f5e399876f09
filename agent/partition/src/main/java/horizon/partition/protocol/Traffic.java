package horizon.partition.protocol;

/** What synchronizing has cost this JVM, over all its runs. Other threads read it only at exit. */
public final class Traffic {
  /** The model's messages to other JVMs. */
  public long messages;

  /** All that the protocol has sent. A frame holds any messages, announcements and look-ahead. */
  public long frames;

  /** The time spent waiting for frames. */
  public long blockedNanos;

  /** The time from the last JVM's joining to the last one's end. */
  public long runNanos;
}
