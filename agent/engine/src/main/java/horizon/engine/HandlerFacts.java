package horizon.engine;

/** What reading a handler's code has shown. */
public interface HandlerFacts {
  /**
   * Whether the handler can only schedule plainly: it never cancels, stops, sets a priority or
   * places an event. Then it cannot cut in ahead of an event that starts just as it completes.
   */
  boolean neverCutsIn();

  /**
   * Whether its events must run alone, for now or for good: because the handler uses a thread-local
   * or resets the run, or may yet be the first to use a class whose initializer depends on the
   * order of events. The JVM holds a lock during an initializer, so an event cannot wait for its
   * turn there.
   */
  boolean mustRunAlone();
}
