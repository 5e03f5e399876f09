package horizon.conformance.property;

/** How an event declares itself. A {@link Host} needs an event class for each kind. */
public enum Kind {
  /** No unit. */
  UNDECLARED,
  /** A duration and a unit that is null, so it runs alone too. */
  NULL_UNIT,
  /** A unit and no duration. */
  INSTANT,
  /** A unit and the per-type {@link #FIXED_DURATION}. */
  FIXED,
  /** A unit and the per-instance {@link Job#instanceDuration}. */
  VARYING,
  /** Two units, and both the per-type {@link #PAIR_DURATION} and the per-instance duration. */
  PAIR,
  /** As {@link #INSTANT}, handled by a {@link TameStep}. */
  TAME_INSTANT,
  /** As {@link #FIXED}, handled by a {@link TameStep}. */
  TAME_FIXED;

  public static final double FIXED_DURATION = 2;
  public static final double PAIR_DURATION = 1;

  boolean runsAlone() {
    return this == UNDECLARED || this == NULL_UNIT;
  }
}
