package horizon.analysis.survey;

import horizon.analysis.trace.TracedEvent;
import horizon.engine.trace.TraceFormat;
import org.jspecify.annotations.Nullable;

/** Remembers the latest million events, to tell each one's type of the delays that it has used. */
final class Parents {
  private static final int SIZE = 1 << 20;

  private final long[] ids = new long[SIZE];
  private final double[] starts = new double[SIZE];
  private final @Nullable TypeSummary[] types = new TypeSummary[SIZE];

  void add(TracedEvent event, TypeSummary type) {
    int slot = slotOf(event.parent());
    TypeSummary parentsType = types[slot];
    if (parentsType != null && ids[slot] == event.parent()) {
      // SSJ rounds one sum. The others count ticks, and both times were rounded for the trace.
      double rounding = Math.ulp(event.start()) * (event.run().host().equals("ssj") ? 0.5 : 1);
      parentsType.actedAt(starts[slot], event.start(), rounding);
    }
    slot = slotOf(event.id());
    ids[slot] = event.id();
    starts[slot] = event.start();
    types[slot] = type;
  }

  private static int slotOf(long id) {
    return (int) (id + (id >>> TraceFormat.RUN_SHIFT) * 104_729) & (SIZE - 1);
  }
}
