package horizon.cli.study;

import horizon.cli.launch.Terminal;
import java.util.Locale;

/** Shows on standard error how far a study is, and the time left. */
final class Progress {
  /** Where there is no terminal, lines come this often at first, and then ever more seldom. */
  private static final double FIRST_LINE_SECONDS = 2;

  private final int total;
  private final int doneBefore;
  private final long began = System.nanoTime();
  private int done;
  private int failed;
  private double nextLineSeconds;

  Progress(int total, int doneBefore) {
    this.total = total;
    this.doneBefore = doneBefore;
  }

  synchronized void ended(boolean isOk) {
    done++;
    failed += isOk ? 0 : 1;
    double seconds = (double) (System.nanoTime() - began) / 1e9;
    String line =
        String.format(
            Locale.ROOT,
            "%,d of %,d runs done%s, %s left",
            doneBefore + done,
            total,
            failed == 0 ? "" : ", " + failed + " failed",
            clock(Math.round(seconds / done * (total - doneBefore - done))));
    if (Terminal.isStandardError()) {
      Terminal.showProgress(line);
    } else if (seconds >= nextLineSeconds) {
      System.err.println(line);
      nextLineSeconds = seconds + Math.max(FIRST_LINE_SECONDS, seconds / 10);
    }
  }

  private static String clock(long seconds) {
    if (seconds >= 3600) {
      return seconds / 3600 + " h " + seconds / 60 % 60 + " min";
    }
    return seconds >= 60 ? seconds / 60 + " min " + seconds % 60 + " s" : seconds + " s";
  }
}
