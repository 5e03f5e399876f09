package horizon.guard.track;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the classes of the objects that the JDK's code is handed, by where they keep their state.
 */
public final class JdkKinds extends ClassValue<JdkKinds.Sorted> {
  enum Kind {
    /** All of its state is in rewritten code. */
    MODEL,
    /** It has none that changes. */
    VALUE,
    /** It is claimed as a whole, and saved with its private arrays and nodes. */
    HOLDER,
    /** It stands for holders or arrays. An iterator has state of its own as well. */
    VIEW,
    /** A map's own entry, which does not say which map's. */
    ENTRY,
    /**
     * A file, a logger or a format, whose state is outside the model, and is used only in order.
     */
    OUTPUT,
    THROWABLE,
    UNKNOWN
  }

  static final JdkKinds OF = new JdkKinds();

  private static final Set<String> STATELESS = names("java.lang.", "Object Enum Record Number");

  private static final Set<String> ABSTRACT_COLLECTIONS =
      names(
          "java.util.",
          "AbstractCollection AbstractList AbstractSequentialList AbstractSet AbstractQueue AbstractMap");

  private static final Set<String> VALUES =
      union(
          names("java.lang.", "String Integer Long Double Float Short Byte Character Boolean"),
          names("java.math.", "BigInteger BigDecimal MathContext"),
          names(
              "java.util.",
              "Optional OptionalInt OptionalLong OptionalDouble Locale UUID KeyValueHolder AbstractMap$SimpleImmutableEntry"
                  + " regex.Pattern concurrent.ThreadLocalRandom"));

  private static final Set<String> HOLDERS =
      union(
          names("java.lang.", "StringBuilder"),
          names(
              "java.util.",
              "ArrayList LinkedList ArrayDeque PriorityQueue HashMap LinkedHashMap TreeMap EnumMap IdentityHashMap BitSet"
                  + " RegularEnumSet JumboEnumSet Vector Stack Hashtable Random SplittableRandom AbstractMap$SimpleEntry"
                  + " concurrent.ConcurrentHashMap concurrent.CopyOnWriteArrayList"),
          names(
              "java.util.concurrent.atomic.",
              "AtomicInteger AtomicLong AtomicBoolean AtomicReference AtomicIntegerArray AtomicLongArray AtomicReferenceArray"
                  + " LongAdder DoubleAdder"));

  private static final Set<String> SETS = names("java.util.", "HashSet LinkedHashSet TreeSet");

  /** Their nested classes are views, besides those of the holders. */
  private static final Set<String> WITH_VIEWS =
      names("java.util.", "Arrays Collections ImmutableCollections AbstractList AbstractMap");

  /** The fields in which a view has what it stands for. */
  private static final Set<String> BACKING =
      Set.of("this$0", "map", "m", "c", "root", "parent", "a", "i", "list", "base", "itr", "val$e");

  private static final Set<String> OUTPUTS =
      union(
          names(
              "java.io.",
              "PrintStream PrintWriter BufferedWriter FileWriter OutputStreamWriter FileOutputStream BufferedOutputStream"),
          names("java.text.", "DecimalFormat SimpleDateFormat"),
          names("java.util.logging.", "Logger Level"));

  /** What is known of one class. */
  static final class Sorted {
    final Kind kind;

    /** Whether it is a subclass of the model's. */
    final boolean isModels;

    final List<Field> backing = new ArrayList<>();

    /** Whether reading it changes it, or takes its monitor. */
    boolean readsWrite;

    /** Whether it takes a monitor: its own, or the one in {@link #mutex}. */
    boolean locks;

    @Nullable Field mutex;

    /** Whether it is a set that has made the map behind it. */
    boolean ownsBacking;

    /** Null unless it is a map that may move what is read to its end. */
    @Nullable Field accessOrder;

    /** By {@link JdkMethod} id: whether the model's own code implements it. */
    final Map<Integer, Boolean> ownMethods = new ConcurrentHashMap<>();

    Sorted(Kind kind, boolean isModels) {
      this.kind = kind;
      this.isModels = isModels;
    }
  }

  private JdkKinds() {}

  public static boolean isJdks(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }

  /**
   * Whether objects of exactly this class of the JDK's can be made, and used, without running
   * alone.
   */
  public static boolean isKnown(String className) {
    return VALUES.contains(className)
        || HOLDERS.contains(className)
        || SETS.contains(className)
        || STATELESS.contains(className)
        || ABSTRACT_COLLECTIONS.contains(className);
  }

  public static boolean isValue(String className) {
    return VALUES.contains(className)
        || (className.startsWith("java.time.") && !className.contains("Builder"));
  }

  public static boolean isStateless(String className) {
    return STATELESS.contains(className);
  }

  @Override
  protected Sorted computeValue(Class<?> type) {
    Class<?> base = type;
    while (!isJdks(base) || isAgents(base)) {
      base = base.getSuperclass();
    }
    Sorted sorted = new Sorted(kindOf(base, base != type), base != type);
    if (sorted.kind != Kind.HOLDER && sorted.kind != Kind.VIEW) {
      return sorted;
    }
    String name = base.getName();
    sorted.ownsBacking = name.endsWith("HashSet");
    sorted.locks =
        name.contains("Vector")
            || name.contains("Stack")
            || name.contains("Hashtable")
            || name.contains("$Synchronized");
    sorted.readsWrite = sorted.locks || name.endsWith("Random");
    for (Class<?> own = base; own != null; own = own.getSuperclass()) {
      for (Field field : own.getDeclaredFields()) {
        if (Modifier.isStatic(field.getModifiers())) {
          continue;
        }
        if (!field.trySetAccessible()) {
          return new Sorted(Kind.UNKNOWN, sorted.isModels);
        }
        if (sorted.kind == Kind.VIEW
            && BACKING.contains(field.getName())
            && !field.getType().isPrimitive()) {
          sorted.backing.add(field);
        } else if (field.getName().equals("mutex")) {
          sorted.mutex = field;
        } else if (field.getName().equals("accessOrder")) {
          sorted.accessOrder = field;
        }
      }
    }
    boolean needsNone =
        name.contains("ImmutableCollections")
            || name.contains("$Empty")
            || name.contains("$Singleton")
            || name.contains("$COW")
            || name.endsWith("$CopiesList");
    return sorted.kind == Kind.VIEW && sorted.backing.isEmpty() && !needsNone
        ? new Sorted(Kind.UNKNOWN, sorted.isModels)
        : sorted;
  }

  private static boolean isAgents(Class<?> type) {
    return type.getName().startsWith("horizon.");
  }

  private static Kind kindOf(Class<?> base, boolean isModels) {
    String name = base.getName();
    if (STATELESS.contains(name) || ABSTRACT_COLLECTIONS.contains(name)) {
      return Kind.MODEL;
    }
    if (Throwable.class.isAssignableFrom(base)) {
      return Kind.THROWABLE;
    }
    if (HOLDERS.contains(name)
        || name.startsWith("jdk.random.")
        || name.startsWith("jdk.internal.random.")) {
      return Kind.HOLDER;
    }
    if (OUTPUTS.contains(name)) {
      return Kind.OUTPUT;
    }
    if (isValue(name) || Enum.class.isAssignableFrom(base) || isPureFunction(base)) {
      return Kind.VALUE;
    }
    int nested = name.indexOf('$');
    String outer = nested < 0 ? "" : name.substring(0, nested);
    if (SETS.contains(name)
        || (!isModels && (HOLDERS.contains(outer) || WITH_VIEWS.contains(outer)))) {
      return Map.Entry.class.isAssignableFrom(base) ? Kind.ENTRY : Kind.VIEW;
    }
    return Kind.UNKNOWN;
  }

  /** The comparators and functions that the JDK composes from the model's own. */
  private static boolean isPureFunction(Class<?> type) {
    String name = type.getName();
    return name.startsWith("java.util.Comparator")
        || (name.startsWith("java.util.function.") && !name.contains(".Predicate$"))
        || name.startsWith("java.util.Map$Entry$$Lambda")
        || name.startsWith("java.util.Collections$ReverseComparator")
        || name.equals("java.lang.String$CaseInsensitiveComparator");
  }

  private static Set<String> names(String prefix, String names) {
    Set<String> all = new HashSet<>();
    for (String name : names.split(" ", -1)) {
      all.add(prefix + name);
    }
    return all;
  }

  @SafeVarargs
  private static Set<String> union(Set<String>... parts) {
    Set<String> all = new HashSet<>();
    for (Set<String> part : parts) {
      all.addAll(part);
    }
    return all;
  }
}
