package horizon.engine.declare;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the model says about one class of events. */
public final class Declaration {
  /** For events that run alone. */
  public static final Declaration NONE = new Declaration(List.of(), 0, false);

  private final UnitPath[] units;
  private final double duration;
  private final boolean asksInstance;

  Declaration(List<UnitPath> units, double duration, boolean asksInstance) {
    this.units = units.toArray(new UnitPath[0]);
    this.duration = duration;
    this.asksInstance = asksInstance;
  }

  public boolean hasUnits() {
    return units.length > 0;
  }

  /** The least duration of its events, in the model's time unit. */
  public double duration() {
    return duration;
  }

  /** Whether each event is to be asked for a longer one. */
  public boolean asksInstance() {
    return asksInstance;
  }

  /** The keys of the event's {@link Units}; null if it lacks any of them, or declares none. */
  public int @Nullable [] unitsOf(Object event) {
    if (units.length == 0) {
      return null;
    }
    int[] keys = new int[units.length];
    int count = 0;
    for (UnitPath path : units) {
      Object unit = path.follow(event);
      if (unit == null) {
        return null;
      }
      int key = Units.keyOf(unit);
      if (!Units.contains(keys, count, key)) {
        keys[count++] = key;
      }
    }
    return count == keys.length ? keys : Arrays.copyOf(keys, count);
  }
}
