package horizon.engine.trace;

import org.jspecify.annotations.Nullable;

/** One event for a {@link Recorder}. The caller fills the same object anew for each. */
public final class Entry {
  /** As {@link Recorder#addType} gave it. */
  public int type;

  public int @Nullable [] units;

  // In the model's time unit.
  public double start;
  public double completion;

  /** Zero if no event scheduled it. */
  public long parent;

  /** As {@link System#nanoTime} gave it. */
  public long beganAt;

  /** Without the wait for its turn. */
  public long nanos;

  public long waitedNanos;
  public int thread;
  public boolean ranAlone;
  public @Nullable Details details;
}
