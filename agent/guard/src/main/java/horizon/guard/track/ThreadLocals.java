package horizon.guard.track;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives a worker the home thread's thread-locals, for an event that can no longer move there. */
final class ThreadLocals {
  private static final List<String> FIELDS = List.of("threadLocals", "inheritableThreadLocals");

  private ThreadLocals() {}

  /** They go back when the event ends. Meanwhile the home thread only waits. */
  static void borrow(Thread home, Leash event) {
    Thread worker = Thread.currentThread();
    if (worker == home || event.atEnd != null) {
      return;
    }
    List<@Nullable Object> own = new ArrayList<>();
    for (String name : FIELDS) {
      own.add(replace(name, worker, Saved.valueOf(fieldOf(name), home)));
    }
    event.atEnd =
        new Runnable() {
          @Override
          public void run() {
            for (int i = 0; i < FIELDS.size(); i++) {
              replace(FIELDS.get(i), home, replace(FIELDS.get(i), worker, own.get(i)));
            }
          }
        };
  }

  private static @Nullable Object replace(String name, Thread thread, @Nullable Object locals) {
    Field field = fieldOf(name);
    Object before = Saved.valueOf(field, thread);
    try {
      field.set(thread, locals);
    } catch (IllegalAccessException e) {
      throw new LinkageError("a field that was opened is closed", e);
    }
    return before;
  }

  private static Field fieldOf(String name) {
    try {
      Field field = Thread.class.getDeclaredField(name);
      field.setAccessible(true);
      return field;
    } catch (NoSuchFieldException e) {
      throw new LinkageError("this JDK keeps thread-locals in another way", e);
    }
  }
}
