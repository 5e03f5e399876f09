package horizon.conformance.timing;

/** Makes an event slow, so that younger ones get ahead of it. No result depends on how slow. */
public final class Naps {
  private Naps() {}

  public static void sleep(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
