package horizon.conformance.ssj.model;

/** Makes an event slow, so that younger ones get ahead of it. No result depends on how slow. */
final class Naps {
  private Naps() {}

  static void sleep(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
