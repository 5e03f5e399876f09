package horizon.conformance.jist.model;

import jist.runtime.Event;

/** Hears of each event that leaves JiST's heap, and prints a digest of their sequence at exit. */
public final class Recorder {
  public static final String LINE = "sequence of ";

  private static long events;
  private static long digest;

  static {
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> System.out.println(LINE + events + ": " + digest)));
  }

  private Recorder() {}

  public static void took(Event event) {
    events++;
    digest =
        31 * (31 * (31 * digest + event.time) + event.ref.getIndex()) + event.method.hashCode();
  }
}
