package horizon.guard.track;

import horizon.engine.jit.DontInline;
import horizon.guard.internals.Unsafe;
import java.lang.reflect.Field;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Adds to a field by its number. Reflection would take several times as long. */
final class Additions {
  private static final Unsafe UNSAFE = Unsafe.getUnsafe();

  /** By {@link Members} id. Threads may race, since an address is immutable and checked. */
  private static final @Nullable Address[] LATEST = new Address[Members.MOST];

  /** Where the field is in the targets of one class, or among the statics that one class names. */
  private record Address(Class<?> user, @Nullable Object statics, long offset) {}

  private Additions() {}

  /**
   * Does what {@code field += amount} does.
   *
   * @param target for a static field, the class through which the code names it
   * @param type the field's descriptor
   * @param amount the bits of a value of that type
   */
  static void add(Object target, int id, char type, long amount) {
    Address address = LATEST[id];
    if (address == null
        || !(address.statics == null ? address.user.isInstance(target) : address.user == target)) {
      address = find(target, id);
    }
    Object base = address.statics != null ? address.statics : target;
    long at = address.offset;
    switch (type) {
      case 'I' -> UNSAFE.putInt(base, at, UNSAFE.getInt(base, at) + (int) amount);
      case 'J' -> UNSAFE.putLong(base, at, UNSAFE.getLong(base, at) + amount);
      case 'F' ->
          UNSAFE.putFloat(base, at, UNSAFE.getFloat(base, at) + Float.intBitsToFloat((int) amount));
      default ->
          UNSAFE.putDouble(base, at, UNSAFE.getDouble(base, at) + Double.longBitsToDouble(amount));
    }
  }

  @DontInline
  private static Address find(Object target, int id) {
    Members.Member member = Members.get(id);
    Class<?> named = target instanceof Class<?> type ? type : target.getClass();
    Class<?> declarer = Objects.requireNonNull(member.declarerFor(named));
    Field field = target == named ? member.fieldFor(named) : null;
    Address address;
    if (field != null) {
      address = new Address(named, UNSAFE.staticFieldBase(field), UNSAFE.staticFieldOffset(field));
    } else {
      // This works even where a missing class keeps reflection from listing the fields.
      long offset = UNSAFE.objectFieldOffset(declarer, member.name);
      address =
          target == named
              ? new Address(named, declarer, offset)
              : new Address(declarer, null, offset);
    }
    LATEST[id] = address;
    return address;
  }
}
