package horizon.adapter.desmoj;

import java.awt.GraphicsEnvironment;
import org.jspecify.annotations.Nullable;

/** Shows an experiment's progress on standard error where its window cannot be opened. */
public final class ProgressHooks {
  private static final ThreadLocal<@Nullable ProgressLine> SHOWN = new ThreadLocal<>();

  private ProgressHooks() {}

  /**
   * Stands in for the experiment's wish for a progress bar, and returns whether to open the window.
   */
  public static boolean opensWindow(Object experiment, boolean wanted) {
    if (!wanted || hasDisplay()) {
      return wanted;
    }
    proceeded();
    ProgressLine line = new ProgressLine(experiment);
    SHOWN.set(line);
    line.start();
    return false;
  }

  /** Ends {@code proceed()}. */
  public static void proceeded() {
    ProgressLine line = SHOWN.get();
    if (line != null) {
      SHOWN.remove();
      line.finish();
    }
  }

  private static boolean hasDisplay() {
    try {
      return !GraphicsEnvironment.isHeadless()
          && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
    } catch (java.awt.AWTError | LinkageError unreachable) {
      // DISPLAY names no server, or the JDK comes without its window libraries.
      return false;
    }
  }
}
