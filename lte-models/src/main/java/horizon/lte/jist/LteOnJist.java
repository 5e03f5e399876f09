package horizon.lte.jist;

import horizon.lte.cli.Command;
import jist.runtime.JistAPI;

/** Runs the LTE downlink on JiST. It is an argument of {@code jist.runtime.Main}. */
public final class LteOnJist {
  private LteOnJist() {}

  public static void main(String[] arguments) {
    Command.start(
        arguments,
        (network, report) -> {
          JistAPI.runAt(report, JistAPI.END);
          new Entities(network).start();
        });
  }
}
