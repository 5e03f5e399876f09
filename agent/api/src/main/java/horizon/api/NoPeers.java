package horizon.api;

import horizon.api.internal.Group;
import horizon.api.internal.Layout;
import horizon.api.internal.Message;
import horizon.api.internal.Peers;
import java.util.List;

/** A run whose partitions are all in this JVM, and so never waits. */
final class NoPeers implements Peers {
  @Override
  public boolean isLocal(int partition) {
    return true;
  }

  @Override
  public void join(Layout layout, Group local) {}

  @Override
  public double send(Message message, double now) {
    throw new IllegalArgumentException("partition " + message.to() + " is local");
  }

  @Override
  public void awaitMessagesUpTo(double time) {}

  @Override
  public double nextWakeUp(double time, boolean delivered) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public List<byte[]> finish(List<byte[]> results) {
    return results;
  }

  @Override
  public void fail(String cause) {}

  @Override
  public void fail(String cause, Throwable thrown) {}
}
