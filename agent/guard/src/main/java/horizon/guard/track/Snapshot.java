package horizon.guard.track;

import horizon.engine.jit.DontInline;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Saves an object of the JDK's: its fields and, for a collection, the arrays and nodes that are its
 * own. Those are what its fields of array types and of non-public types lead to. Its elements are
 * declared as {@code Object}, and are left alone.
 */
final class Snapshot {
  /** Saving more would cost more than waiting for the event's turn, when nothing need be saved. */
  private static final int MOST_PARTS = 512;

  private static final int MOST_ELEMENTS = 1 << 14;

  private static final int FEW_PARTS = 8;

  private record Layout(List<Field> variable, List<Field> structure, List<Field> references) {}

  private static final ClassValue<Layout> LAYOUTS =
      new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
          Layout layout = new Layout(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
          for (Class<?> own = type; own != null; own = own.getSuperclass()) {
            // A subclass's own fields are claimed one by one.
            if (JdkKinds.isJdks(own) || own.isRecord()) {
              for (Field field : own.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                  add(layout, field);
                }
              }
            }
          }
          return layout;
        }
      };

  private final List<Saved> saved = new ArrayList<>();
  private final List<Object> parts = new ArrayList<>();

  /** The parts again, once they are too many to search. Most objects have one or two. */
  private @Nullable Set<Object> seen;

  private int elements;

  private Snapshot() {}

  private static void add(Layout layout, Field field) {
    field.setAccessible(true);
    if (!Modifier.isFinal(field.getModifiers())) {
      layout.variable.add(field);
    }
    if (!field.getType().isPrimitive()) {
      layout.references.add(field);
    }
    if (isStructure(field.getType())
        && !field.getName().equals("this$0")
        && !field.getName().endsWith("niverse")) {
      layout.structure.add(field);
    }
  }

  private static boolean isStructure(Class<?> type) {
    return type.isArray()
        || type == AtomicLong.class
        || (!type.isPrimitive()
            && !Modifier.isPublic(type.getModifiers())
            && !Collection.class.isAssignableFrom(type)
            && !Map.class.isAssignableFrom(type));
  }

  static List<Field> referencesOf(Class<?> record) {
    return LAYOUTS.get(record).references;
  }

  /** Saves an object that the tracker's event has claimed, or else waits for the event's turn. */
  @DontInline
  static void take(Object root, boolean withStructure, Tracker tracker) {
    Snapshot snapshot = new Snapshot();
    if (!snapshot.walk(root, withStructure)) {
      tracker.lane().awaitTurn();
      return;
    }
    long bytes =
        (long) Log.SMALL_BYTES * snapshot.saved.size() + (long) Long.BYTES * snapshot.elements;
    if (tracker.canSave(bytes)) {
      for (Saved part : snapshot.saved) {
        tracker.save(part, bytes / snapshot.saved.size());
      }
    }
  }

  /** Returns false if it is too large. */
  @DontInline
  private boolean walk(Object root, boolean withStructure) {
    parts.add(root);
    for (int i = 0; i < parts.size(); i++) {
      Object part = parts.get(i);
      if (part.getClass().isArray()) {
        addArray(part);
      } else {
        Layout layout = LAYOUTS.get(part.getClass());
        for (Field field : layout.variable) {
          saved.add(Saved.field(field, part));
        }
        for (Field field : withStructure ? layout.structure : List.<Field>of()) {
          reach(Saved.valueOf(field, part));
        }
      }
      if (parts.size() > MOST_PARTS || elements > MOST_ELEMENTS) {
        return false;
      }
    }
    return true;
  }

  private void addArray(Object array) {
    int length = Array.getLength(array);
    elements += length;
    // Empty arrays are shared by all empty collections.
    if (length > 0 && elements <= MOST_ELEMENTS) {
      saved.add(Saved.array(array, 0, length));
      if (array instanceof Object[] nodes && isStructure(array.getClass().getComponentType())) {
        for (Object node : nodes) {
          reach(node);
        }
      }
    }
  }

  private void reach(@Nullable Object part) {
    if (part != null && isNew(part)) {
      parts.add(part);
    }
  }

  private boolean isNew(Object part) {
    if (seen == null && parts.size() >= FEW_PARTS) {
      seen = Collections.newSetFromMap(new IdentityHashMap<>());
      seen.addAll(parts);
    }
    if (seen != null) {
      return seen.add(part);
    }
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) == part) {
        return false;
      }
    }
    return true;
  }
}
