package horizon.guard.internals;

import java.lang.reflect.Field;

/**
 * What the guard uses of the JDK's class of this name, which takes its place in the agent's jar.
 */
public final class Unsafe {
  private Unsafe() {}

  public static native Unsafe getUnsafe();

  public native long objectFieldOffset(Class<?> declarer, String name);

  public native Object staticFieldBase(Field field);

  public native long staticFieldOffset(Field field);

  public native int getInt(Object base, long offset);

  public native void putInt(Object base, long offset, int value);

  public native long getLong(Object base, long offset);

  public native void putLong(Object base, long offset, long value);

  public native float getFloat(Object base, long offset);

  public native void putFloat(Object base, long offset, float value);

  public native double getDouble(Object base, long offset);

  public native void putDouble(Object base, long offset, double value);
}
