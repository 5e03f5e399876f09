package horizon.lte.radio;

/**
 * Outer-loop link adaptation: a factor on the measured SINR that settles where one transport block
 * in ten fails. It makes up for the age of a report, and for neighbours that are not always on.
 */
public final class OuterLoop {
  private static final double TARGET_ERROR_RATE = 0.1;
  private static final double STEP_DOWN_DB = 0.5;
  private static final double DOWN = Decibels.toRatio(-STEP_DOWN_DB);
  private static final double UP =
      Decibels.toRatio(STEP_DOWN_DB * TARGET_ERROR_RATE / (1 - TARGET_ERROR_RATE));
  private static final double LEAST = Decibels.toRatio(-6);
  private static final double GREATEST = Decibels.toRatio(6);

  private double correction = 1;

  public double correction() {
    return correction;
  }

  public void record(boolean decoded) {
    correction = decoded ? Math.min(correction * UP, GREATEST) : Math.max(correction * DOWN, LEAST);
  }
}
