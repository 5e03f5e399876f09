package horizon.partition.protocol;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One JVM's connections, for one run. Frames between two JVMs arrive whole and in order. */
public interface Network {
  record Frame(int from, ByteBuffer body) {}

  /** Returns once all JVMs have joined with the same topology, and the partners can be sent to. */
  void join(Topology topology, Set<Integer> partners);

  /** Never waits. */
  void send(int jvm, byte[] frame);

  /** The next frame, if one has arrived. */
  @Nullable Frame poll();

  /** Waits for the next frame. */
  Frame take();

  /** See {@link horizon.api.internal.Peers#finish}. */
  List<byte[]> gather(List<byte[]> results);

  /** Ends all JVMs, and does not return. */
  void fail(String cause);

  /** The same, and shows the stack trace, since the model will never see the exception. */
  void fail(String cause, Throwable thrown);
}
