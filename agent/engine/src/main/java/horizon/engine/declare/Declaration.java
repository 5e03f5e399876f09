package horizon.engine.declare;

import horizon.engine.jit.DontInline;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What the model says about one class of events. */
public final class Declaration {
  /** For events that run alone. */
  public static final Declaration NONE = new Declaration(List.of(), 0, false);

  /** For a host's own events, which keep to the units that it gives them. */
  public static final Declaration INSTANT = new Declaration(List.of(), 0, false);

  private final UnitPath[] units;
  private final double duration;
  private final boolean asksInstance;

  Declaration(List<UnitPath> units, double duration, boolean asksInstance) {
    this.units = units.toArray(new UnitPath[0]);
    this.duration = duration;
    this.asksInstance = asksInstance;
  }

  /** Whether its events may run beside others. */
  public boolean isDeclared() {
    return this != NONE;
  }

  /** Whether it names units, rather than leave them to the host. */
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

  /**
   * The keys of the event's {@link Units}; null if it lacks any of them, or declares none.
   *
   * @param likely is itself returned if it has those keys, which spares a new array
   */
  @DontInline
  public int @Nullable [] unitsOf(Object event, int @Nullable [] likely) {
    if (units.length != 1) {
      return units.length == 0 ? null : unitsOf(event, null, likely);
    }
    Object unit = units[0].follow(event);
    return unit == null ? null : Units.keysOf(unit, null, null, likely);
  }

  /** The event's first unit itself; null if it lacks that, or declares none. */
  public @Nullable Object firstUnitOf(Object event) {
    return units.length == 0 ? null : units[0].follow(event);
  }

  /**
   * As {@link #unitsOf(Object, int[])}, for an event that declares units.
   *
   * @param alias gives the unit that an object stands for; null if each stands for itself
   */
  public int @Nullable [] unitsOf(
      Object event, @Nullable UnaryOperator<Object> alias, int @Nullable [] likely) {
    int[] keys = new int[units.length];
    int count = 0;
    for (UnitPath path : units) {
      Object unit = path.follow(event);
      if (unit == null) {
        return null;
      }
      int key = Units.keyOf(alias == null ? unit : alias.apply(unit));
      if (!Units.contains(keys, count, key)) {
        keys[count++] = key;
      }
    }
    keys = count == keys.length ? keys : Arrays.copyOf(keys, count);
    return Arrays.equals(keys, likely) ? likely : keys;
  }
}
