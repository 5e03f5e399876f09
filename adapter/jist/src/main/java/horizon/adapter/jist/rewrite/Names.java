package horizon.adapter.jist.rewrite;

/** Internal names and descriptors of JiST's classes. */
final class Names {
  static final String RUNTIME = "jist/runtime/";
  static final String CONTROLLER = RUNTIME + "Controller";
  static final String EVENT = RUNTIME + "Event";
  static final String FRAME = EVENT + "$ContinuationFrame";
  static final String SCHEDULER = RUNTIME + "Scheduler";
  static final String HEAP = SCHEDULER + "$Heap";
  static final String REWRITER = RUNTIME + "Rewriter";

  static final String AN_EVENT = "L" + EVENT + ";";
  static final String A_FRAME = "L" + FRAME + ";";

  private Names() {}
}
