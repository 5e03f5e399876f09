package horizon.conformance.property;

/** Something that a generated event may do, beyond computing and scheduling its successor. */
public enum Feature {
  PRINT(1),
  STATISTIC(1),
  AT_RETIREMENT(1),
  OWN_STREAM(1),
  /** The event object is scheduled again, perhaps for another unit. */
  REUSE(1),
  /** The handler is one that visibly cannot disturb its own instant: see {@link TameStep}. */
  TAME(1),
  EXTENDED_DURATION(0.8),
  PRIORITY(0.8),
  MULTI_UNIT(0.5),
  ZERO_DURATION(1),
  /** Sets a unit's reused timer event, which its later events may cancel or move. */
  TIMER(0.6),
  /** Sends a fresh event to any unit, which the sender's later events may cancel or move. */
  LETTER(0.6),
  CANCEL(0.5),
  RESCHEDULE(0.5),
  RELATIVE_PLACEMENT(0.4),
  SCHEDULE_NEXT(0.4),
  STOP(0.03),
  UNDECLARED(0.15),
  READ_STATISTIC(0.2),
  READ_LIST(0.2),
  SHARED_STREAM(1);

  /** The chance per event in a model that is heavy in this feature. */
  final double heavy;

  Feature(double heavy) {
    this.heavy = heavy;
  }
}
