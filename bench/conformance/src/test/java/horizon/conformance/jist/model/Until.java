package horizon.conformance.jist.model;

import jist.runtime.JistAPI;

/** Runs a model that never ends by itself, up to a time. */
public final class Until {
  private Until() {}

  public static void main(String[] arguments) {
    JistAPI.endAt(Long.parseLong(arguments[0]));
    JistAPI.run(JistAPI.RUN_CLASS, arguments[1], new String[0], null);
  }
}
