package horizon.conformance.timing;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Holds an event until a second one has arrived, which only a parallel run can bring about. */
public final class Rendezvous {
  /** Ends a run that is not parallel. A parallel one never waits this long. */
  private static final long PATIENCE_SECONDS = 30;

  private final CountDownLatch latch = new CountDownLatch(2);

  public void meet() {
    latch.countDown();
    try {
      if (!latch.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        throw new IllegalStateException("the other event never came");
      }
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
