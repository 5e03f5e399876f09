package horizon.guard.track;

import horizon.engine.jit.DontInline;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** Something as it was before an event wrote to it. */
abstract class Saved {
  /** The one saved before. */
  @Nullable Saved earlier;

  abstract void restore() throws IllegalAccessException;

  static Saved field(Field field, @Nullable Object target) {
    return new OfField(field, target);
  }

  static Saved array(Object array, int from, int to) {
    Object copy = Array.newInstance(array.getClass().getComponentType(), to - from);
    return new OfArray(array, from, to - from, copy, 0);
  }

  /** Saves all of an array in a part of {@code store}. */
  static Saved arrayIn(Object store, int at, Object array, int length) {
    return new OfArray(array, 0, length, store, at);
  }

  private static final class OfField extends Saved {
    private final Field field;
    private final @Nullable Object target;
    private final @Nullable Object value;

    OfField(Field field, @Nullable Object target) {
      this.field = field;
      this.target = target;
      value = valueOf(field, target);
    }

    @Override
    void restore() throws IllegalAccessException {
      field.set(target, value);
    }
  }

  private static final class OfArray extends Saved {
    private final Object array;
    private final int from;
    private final int length;
    private final Object store;
    private final int at;

    OfArray(Object array, int from, int length, Object store, int at) {
      this.array = array;
      this.from = from;
      this.length = length;
      this.store = store;
      this.at = at;
      System.arraycopy(array, from, store, at, length);
    }

    @Override
    void restore() {
      System.arraycopy(store, at, array, from, length);
    }
  }

  /** The value of a field that has been opened. */
  @DontInline
  static @Nullable Object valueOf(Field field, @Nullable Object target) {
    try {
      return field.get(target);
    } catch (IllegalAccessException e) {
      throw new LinkageError("a field that was opened is closed", e);
    }
  }
}
