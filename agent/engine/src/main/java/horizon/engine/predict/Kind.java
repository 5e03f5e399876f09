package horizon.engine.predict;

/**
 * A type of event at one unit. All three numbers count from zero, with no gaps.
 *
 * @param unit {@link #NO_UNIT} for the events of a type whose units are unknown, or too many
 */
public record Kind(int index, int type, int unit) {
  /** Such events count as those of one unit. */
  public static final int NO_UNIT = 0;
}
