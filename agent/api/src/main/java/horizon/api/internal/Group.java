package horizon.api.internal;

/** This JVM's partitions, as the {@link Peers} see them. */
public interface Group {
  /** Takes a message from another JVM. One that comes too late ends the run. */
  void accept(Message message);

  /** The time of the first message that waits to be delivered; infinite if none does. */
  double earliestMessage();

  /** The time before which the partition has promised to send nothing. */
  double lookAhead(int partition);

  /** The same, unless it is sent something. */
  double conditionalLookAhead(int partition);
}
