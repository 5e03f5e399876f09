package horizon.guard.track;

import horizon.guard.internals.Unsafe;

/**
 * Spreads objects over a cache. {@code identityHashCode} would give each new object a hash code,
 * which takes 50 ns, so this reads the bits of the header that hold one. Any value would be right.
 */
final class Headers {
  private static final Unsafe UNSAFE = Unsafe.getUnsafe();

  /** From here on the first word is all hash code, on JDK 17 to 25. */
  private static final int HASH_SHIFT = 11;

  private Headers() {}

  /** Zero, as a rule, for an object that has never been claimed. */
  static int hintOf(Object object) {
    return UNSAFE.getInt(object, 0L) >>> HASH_SHIFT;
  }
}
