package horizon.engine;

/** Keeps a type of events in order for a while, and ever longer, if they keep being undone. */
final class Losses {
  /** A loss weighs this many retirements, so a type is stopped once about a third are lost. */
  private static final int WEIGHT = 3;

  private static final int LIMIT = 48;
  private static final int FIRST_PAUSE = 32;
  private static final int LONGEST_PAUSE = 1 << 14;

  // Written under a dispatcher's lock. Runs on other threads may race, which only shifts a pause.
  private int score;
  private int pauseLeft;
  private int nextPause = FIRST_PAUSE;
  private boolean alone;

  /** Whether its events start only as the oldest. */
  boolean keepsInOrder() {
    return pauseLeft > 0;
  }

  /** Whether nothing may run beside them either. */
  boolean keepsAlone() {
    return pauseLeft > 0 && alone;
  }

  void lost(boolean neededToBeAlone) {
    score += WEIGHT;
    if (score >= LIMIT) {
      score = LIMIT / 2;
      alone = neededToBeAlone;
      pauseLeft = nextPause;
      nextPause = Math.min(2 * nextPause, LONGEST_PAUSE);
    }
  }

  void retired() {
    // Nothing is written while all is well, since every lane reads the type.
    if (pauseLeft > 0) {
      pauseLeft--;
    } else if (score > 0 && --score == 0) {
      nextPause = FIRST_PAUSE;
    }
  }
}
