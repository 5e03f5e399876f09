package horizon.guard.internals;

/** Outside the agent's jar, all objects have the same header. That only costs speed. */
public final class Unsafe {
  private Unsafe() {}

  public static Unsafe getUnsafe() {
    return new Unsafe();
  }

  public int getInt(Object object, long offset) {
    return 0;
  }
}
