package horizon.guard.track;

import java.lang.invoke.VarHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** Numbers the fields and classes that rewritten code names. */
public final class Members {
  static final int MOST = 1 << 17;

  private static final Map<String, Integer> IDS = new HashMap<>();
  private static final AtomicReferenceArray<Member> BY_ID = new AtomicReferenceArray<>(MOST);

  /** The fields that a copy of an object is given. */
  private static final ClassValue<int[]> OF_INSTANCES =
      new ClassValue<>() {
        @Override
        protected int[] computeValue(Class<?> type) {
          int[] ids = {};
          for (Class<?> own = type;
              own != null && !JdkKinds.isJdks(own);
              own = own.getSuperclass()) {
            for (Field field : own.getDeclaredFields()) {
              if ((field.getModifiers() & (Modifier.STATIC | Modifier.FINAL)) == 0) {
                ids = Arrays.copyOf(ids, ids.length + 1);
                ids[ids.length - 1] = idOf(own.getName(), field.getName(), false);
              }
            }
          }
          return ids;
        }
      };

  private Members() {}

  /** A field or, with an empty name, a class. Classes of one name in several loaders share it. */
  static final class Member {
    final String className;
    final String name;
    final boolean isHosts;
    private @Nullable Field latest;

    Member(String className, String name, boolean isHosts) {
      this.className = className;
      this.name = name;
      this.isHosts = isHosts;
    }

    /** The class of its name that {@code type} is or inherits from; null if there is none. */
    @Nullable Class<?> declarerFor(@Nullable Class<?> type) {
      if (type == null || type.getName().equals(className)) {
        return type;
      }
      Class<?> found = declarerFor(type.getSuperclass());
      for (Class<?> implemented : found == null ? type.getInterfaces() : new Class<?>[0]) {
        found = found != null ? found : declarerFor(implemented);
      }
      return found;
    }

    /** The field in objects, or among the statics, of {@code type}; null if it cannot be opened. */
    @Nullable Field fieldFor(Class<?> type) {
      Field field = latest;
      if (field != null && field.getDeclaringClass().isAssignableFrom(type)) {
        return field;
      }
      Class<?> declarer = declarerFor(type);
      try {
        field = declarer == null ? null : declarer.getDeclaredField(name);
      } catch (NoSuchFieldException | LinkageError unreadable) {
        return null;
      }
      if (field == null || !field.trySetAccessible()) {
        return null;
      }
      VarHandle.releaseFence();
      latest = field;
      return field;
    }
  }

  /**
   * Returns a member's number.
   *
   * @param className as in {@link Class#getName}
   * @throws IllegalStateException if there are too many
   */
  public static synchronized int idOf(String className, String name, boolean isHosts) {
    Integer id = IDS.get(className + " " + name);
    if (id == null) {
      id = IDS.size();
      if (id == MOST) {
        throw new IllegalStateException("the program has more than " + MOST + " fields");
      }
      BY_ID.set(id, new Member(className, name, isHosts));
      IDS.put(className + " " + name, id);
    }
    return id;
  }

  static Member get(int id) {
    return BY_ID.get(id);
  }

  static int[] ofInstance(Object object) {
    return OF_INSTANCES.get(object.getClass());
  }
}
