package horizon.guard.track;

import horizon.bytecode.Initialization;
import horizon.engine.jit.DontInline;
import horizon.engine.trace.TraceFormat;
import java.io.PrintStream;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Claims what the JDK's code, which is not rewritten, is about to use for one thread's event. */
final class JdkObjects {
  private static final int DEEPEST = 16;
  private static final int VOUCHED = 4;

  private final Tracker tracker;

  /** The entries that this event has lately got from iterators, which know their maps. */
  private final @Nullable Object[] entries = new Object[VOUCHED];

  private final @Nullable Object[] iterators = new Object[VOUCHED];
  private int vouched;

  JdkObjects(Tracker tracker) {
    this.tracker = tracker;
  }

  void forget() {
    if (vouched > 0) {
      Arrays.fill(entries, null);
      vouched = 0;
    }
  }

  @DontInline
  void calling(Object receiver, int site, int methodId) {
    JdkMethod method = JdkMethod.get(methodId);
    JdkKinds.Sorted sorted = JdkKinds.OF.get(receiver.getClass());
    if (sorted.isModels && method.name.equals("clone")) {
      // A collection's clone copies the fields of the model's subclass too.
      cloning(receiver, site);
    }
    if (receiver.getClass().isArray()
        || (sorted.isModels && isModelsOwn(receiver, sorted, method))) {
      tracker.remember(site, receiver, Tracker.CALL_TAGS + methodId);
      return;
    }
    boolean followed =
        !method.escapes()
            && switch (sorted.kind) {
              case VALUE -> true;
              // What it inherits may change a collection of the JDK's through the model's iterator.
              case MODEL -> method.receiver != JdkMethod.Use.WRITE || !isCollection(receiver);
              case THROWABLE ->
                  JdkMethod.THROWABLE_READS.contains(method.name) || tracker.isFresh(receiver);
              case OUTPUT -> awaitTurnFor(receiver);
              case HOLDER, VIEW, ENTRY -> method.receiver != JdkMethod.Use.UNKNOWN;
              case UNKNOWN ->
                  receiver instanceof Class<?>
                      ? isClassQuery(method.name)
                      : isGetter(receiver, method);
            };
    if (!followed) {
      tracker.runAlone(
          TraceFormat.UNTRACKED, receiver.getClass().getName() + "." + method.name + "()");
    } else if (method.receiver == JdkMethod.Use.INSPECT) {
      readDeep(receiver, site, 0);
      return;
    } else if (sorted.kind == JdkKinds.Kind.HOLDER
        || sorted.kind == JdkKinds.Kind.VIEW
        || sorted.kind == JdkKinds.Kind.ENTRY) {
      use(receiver, method.receiver == JdkMethod.Use.WRITE, site);
    }
    if (method.name.equals("sort")) {
      readDeep(receiver, site, 0);
      return;
    }
    tracker.remember(site, receiver, Tracker.CALL_TAGS + methodId);
  }

  /** Such an object changes only in an event that runs alone, so reading it needs no claim. */
  private static boolean isGetter(Object receiver, JdkMethod method) {
    String type = receiver.getClass().getName();
    boolean isPoint = type.equals("java.awt.Point") || type.startsWith("java.awt.geom.Point2D$");
    return (isPoint
            && (method.name.equals("getX")
                || method.name.equals("getY")
                || method.name.startsWith("distance")))
        || (type.equals("java.util.Properties") && method.name.equals("getProperty"));
  }

  private static boolean isClassQuery(String name) {
    return name.startsWith("is")
        || name.endsWith("Name")
        || name.equals("cast")
        || name.equals("toString")
        || name.equals("equals")
        || name.equals("hashCode")
        || name.equals("desiredAssertionStatus");
  }

  /** Standard output and loggers have hooks of their own. */
  private boolean awaitTurnFor(Object output) {
    if (!(output instanceof PrintStream)
        && !output.getClass().getName().startsWith("java.util.logging.")) {
      tracker.lane().awaitTurn();
    }
    return true;
  }

  private static boolean isCollection(Object object) {
    return object instanceof Collection<?>
        || object instanceof Map<?, ?>
        || object instanceof Iterator<?>;
  }

  private static boolean isModelsOwn(Object receiver, JdkKinds.Sorted sorted, JdkMethod method) {
    if (method.isSuperCall) {
      return false;
    }
    Boolean known = sorted.ownMethods.get(method.id);
    if (known == null) {
      known = implementsItself(receiver.getClass(), method);
      sorted.ownMethods.put(method.id, known);
    }
    return known;
  }

  @DontInline
  private static boolean implementsItself(Class<?> type, JdkMethod wanted) {
    try {
      for (Class<?> own = type; !JdkKinds.isJdks(own); own = own.getSuperclass()) {
        for (Method method : own.getDeclaredMethods()) {
          if (method.getName().equals(wanted.name)
              && descriptorOf(method).equals(wanted.descriptor)) {
            return !Modifier.isNative(method.getModifiers());
          }
        }
      }
    } catch (LinkageError unreadable) {
      // Then it is taken for the JDK's, which is only slower.
    }
    return false;
  }

  private static String descriptorOf(Method method) {
    StringBuilder descriptor = new StringBuilder("(");
    for (Class<?> parameter : method.getParameterTypes()) {
      descriptor.append(parameter.descriptorString());
    }
    return descriptor.append(')').append(method.getReturnType().descriptorString()).toString();
  }

  @DontInline
  void passing(@Nullable Object receiver, Object argument, int index, int site, int methodId) {
    JdkMethod method = JdkMethod.get(methodId);
    JdkMethod.Use use = method.argument(index);
    boolean isArray = argument.getClass().isArray();
    JdkKinds.Kind kind = isArray ? JdkKinds.Kind.HOLDER : JdkKinds.OF.get(argument.getClass()).kind;
    boolean iterated =
        argument instanceof Iterable<?> && method.descriptor.contains("Ljava/lang/Iterable;");
    if (kind == JdkKinds.Kind.MODEL
        && use != JdkMethod.Use.WRITE
        && !iterated
        && !isCollection(argument)) {
      return;
    }
    if (receiver != null) {
      JdkKinds.Sorted sorted = JdkKinds.OF.get(receiver.getClass());
      boolean keyed =
          receiver instanceof Set<?>
              || receiver instanceof Map<?, ?>
              || receiver instanceof PriorityQueue<?>;
      if ((use == JdkMethod.Use.KEY && !keyed)
          || (sorted.isModels && isModelsOwn(receiver, sorted, method))) {
        return;
      }
      // It is compared with what the receiver holds, which the comparison then reads too.
      if (isCollection(argument)
          && method.descriptor.startsWith("(Ljava/lang/Object;")
          && isCollection(receiver)) {
        readDeep(receiver, site, 0);
      }
    }
    if (use == JdkMethod.Use.READ || use == JdkMethod.Use.WRITE) {
      use(argument, use == JdkMethod.Use.WRITE, site);
      if (method.name.equals("sort")) {
        readDeep(argument, site, 0);
      }
    } else if (iterated && kind == JdkKinds.Kind.MODEL) {
      tracker.runAlone();
    } else {
      readDeep(argument, site, 0);
    }
  }

  /** Claims an array, a holder, or what a view stands for. */
  @DontInline
  private void use(Object target, boolean write, int site) {
    if (target.getClass().isArray()) {
      tracker.arrays.useRange(target, 0, Integer.MAX_VALUE, site, write);
      return;
    }
    JdkKinds.Sorted sorted = JdkKinds.OF.get(target.getClass());
    boolean writes =
        write
            || sorted.readsWrite
            || (sorted.accessOrder != null
                && Boolean.TRUE.equals(Saved.valueOf(sorted.accessOrder, target)));
    if (sorted.locks) {
      tracker.lock(sorted.mutex == null ? target : Saved.valueOf(sorted.mutex, target));
    }
    switch (sorted.kind) {
      case HOLDER -> tracker.claimObject(target, writes, true, site);
      case VIEW -> useView(target, sorted, writes, site);
      case ENTRY -> useEntry(target, write, site);
      case MODEL -> {
        if (write && isCollection(target)) {
          tracker.runAlone();
        }
      }
      case VALUE -> {}
      default -> tracker.runAlone();
    }
  }

  private void useView(Object view, JdkKinds.Sorted sorted, boolean write, int site) {
    if (view instanceof Set<?> && sorted.ownsBacking && tracker.isFresh(view)) {
      return;
    }
    // An iterator moves when it is read, and a part of a list or map keeps its own size.
    boolean changes =
        view instanceof Iterator<?>
            || view instanceof java.util.Enumeration<?>
            || view.getClass().getName().contains("Sub");
    if (changes) {
      tracker.claimObject(view, true, false, site);
    }
    for (int i = 0; i < sorted.backing.size(); i++) {
      Object backing = Saved.valueOf(sorted.backing.get(i), view);
      if (backing != null) {
        use(backing, write, site);
      }
    }
  }

  private void useEntry(Object entry, boolean write, int site) {
    for (int i = 0; i < VOUCHED; i++) {
      Object iterator = iterators[i];
      if (entries[i] == entry && iterator != null) {
        if (write) {
          use(iterator, true, site);
        }
        return;
      }
    }
    tracker.runAlone();
  }

  /** Only the JDK's own code is known to return a new iterator, or an entry of the claimed map. */
  void returned(Object result, Object receiver) {
    boolean isEntry = receiver instanceof Iterator<?>;
    if ((isEntry && !(result instanceof Map.Entry<?, ?>))
        || !JdkKinds.isJdks(receiver.getClass())) {
      return;
    }
    if (!isEntry) {
      created(result, receiver);
    } else if (receiver.getClass().getName().contains("Map")
        || receiver.getClass().getName().contains("Hashtable")) {
      entries[vouched & (VOUCHED - 1)] = result;
      iterators[vouched++ & (VOUCHED - 1)] = receiver;
    }
  }

  /** A wrapper passes on the iterator of what it wraps, which may be the model's and not new. */
  private void created(Object iterator, Object collection) {
    if (JdkKinds.isJdks(iterator.getClass())
        && !collection.getClass().getName().contains("$Synchronized")) {
      tracker.created(iterator);
    }
  }

  /**
   * Claims all that printing, hashing or comparing {@code value} can read outside rewritten code.
   */
  @DontInline
  void readDeep(@Nullable Object value, int site, int depth) {
    if (value == null || value instanceof String) {
      return;
    }
    if (value instanceof Class<?> type) {
      // An enum's constants are found by initializing it.
      if (type.isEnum() && !JdkKinds.isJdks(type) && !Initialization.isDone(type)) {
        tracker.runAlone();
      }
      return;
    }
    JdkKinds.Sorted sorted = value.getClass().isArray() ? null : JdkKinds.OF.get(value.getClass());
    // What the JDK would get out of the model's own collection can be known only by running its
    // code.
    if (depth > DEEPEST
        || (sorted != null
            && sorted.isModels
            && (value instanceof Collection<?> || value instanceof Map<?, ?>))) {
      tracker.runAlone();
      return;
    }
    if (sorted != null
        && (sorted.kind == JdkKinds.Kind.MODEL || sorted.kind == JdkKinds.Kind.THROWABLE)) {
      return;
    }
    use(value, false, site);
    if (value instanceof Object[] elements) {
      readAll(Arrays.asList(elements), site, depth);
    } else if (value instanceof Collection<?> elements) {
      readAll(elements, site, depth);
    } else if (value instanceof Map<?, ?> map) {
      readAll(map.keySet(), site, depth);
      readAll(map.values(), site, depth);
    } else if (value instanceof Map.Entry<?, ?> entry) {
      readAll(Arrays.asList(entry.getKey(), entry.getValue()), site, depth);
    } else if (value instanceof Optional<?> optional) {
      readDeep(optional.orElse(null), site, depth + 1);
    } else if (value instanceof AtomicReference<?> reference) {
      readDeep(reference.get(), site, depth + 1);
    }
  }

  private void readAll(Collection<?> elements, int site, int depth) {
    boolean ofClaimedMap = elements.getClass().getName().endsWith("EntrySet");
    for (Object element : elements) {
      if (ofClaimedMap && element instanceof Map.Entry<?, ?> entry) {
        readAll(Arrays.asList(entry.getKey(), entry.getValue()), site, depth + 1);
      } else {
        readDeep(element, site, depth + 1);
      }
    }
  }

  @DontInline
  void readComponents(Object record, int site) {
    for (Field field : Snapshot.referencesOf(record.getClass())) {
      Object component = Saved.valueOf(field, record);
      // An array is printed and compared by its identity.
      if (component != null && !component.getClass().isArray()) {
        readDeep(component, site, 0);
      }
    }
  }

  /** Precedes {@code Object.clone()}, which reads every field. */
  @DontInline
  void cloning(Object original, int site) {
    if (original.getClass().isArray()) {
      use(original, false, site);
      return;
    }
    for (int id : Members.ofInstance(original)) {
      Hooks.read(original, tracker, id);
    }
  }
}
