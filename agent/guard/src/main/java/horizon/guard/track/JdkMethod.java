package horizon.guard.track;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** What a method of the JDK's does to its receiver and its arguments, known by its name. */
public final class JdkMethod {
  /** What is done to an object. */
  public enum Use {
    /** It is at most kept. */
    NONE,
    READ,
    /** It is read with all that it holds. */
    INSPECT,
    /** It is inspected if the receiver hashes or sorts what it holds, and else only kept. */
    KEY,
    WRITE,
    UNKNOWN
  }

  private static final int MOST = 1 << 16;
  private static final Map<String, JdkMethod> BY_NAME = new HashMap<>();
  private static final AtomicReferenceArray<JdkMethod> BY_ID = new AtomicReferenceArray<>(MOST);

  private static final Set<String> INSPECTS = names("toString hashCode equals");

  static final Set<String> THROWABLE_READS =
      names("getMessage getLocalizedMessage getCause toString equals hashCode");

  private static final Set<String> READS =
      names(
          "size isEmpty get getOrDefault contains containsAll containsKey containsValue indexOf lastIndexOf peek peekFirst"
              + " peekLast element getFirst getLast first last firstKey lastKey firstEntry lastEntry floor ceiling higher lower"
              + " floorKey ceilingKey higherKey lowerKey floorEntry ceilingEntry higherEntry lowerEntry keySet values entrySet"
              + " navigableKeySet descendingKeySet descendingMap descendingSet subList subMap headMap tailMap subSet headSet"
              + " tailSet iterator listIterator descendingIterator forEach forEachRemaining toArray comparator hasNext"
              + " hasPrevious next previous nextIndex previousIndex getKey getValue length charAt substring subSequence"
              + " codePointAt getChars compareTo capacity intValue longValue doubleValue floatValue sum cardinality nextSetBit"
              + " nextClearBit previousSetBit previousClearBit intersects toLongArray elementAt firstElement lastElement empty"
              + " getPlain getAcquire getOpaque elements keys hasMoreElements nextElement");

  private static final Set<String> WRITES =
      names(
          "add addAll addFirst addLast offer offerFirst offerLast push pop poll pollFirst pollLast pollFirstEntry"
              + " pollLastEntry remove removeAll removeIf removeFirst removeLast removeFirstOccurrence removeLastOccurrence"
              + " retainAll clear set setValue put putAll putIfAbsent compute computeIfAbsent computeIfPresent merge replace"
              + " replaceAll sort ensureCapacity trimToSize clone addElement removeElement removeElementAt insertElementAt"
              + " setElementAt removeAllElements append appendCodePoint insert delete deleteCharAt reverse setLength setCharAt"
              + " lazySet getAndSet compareAndSet getAndIncrement getAndDecrement getAndAdd incrementAndGet decrementAndGet"
              + " addAndGet getAndUpdate updateAndGet getAndAccumulate accumulateAndGet increment decrement reset sumThenReset"
              + " flip and andNot or xor nextInt nextLong nextDouble nextFloat nextBoolean nextBytes nextGaussian"
              + " nextExponential setSeed split");

  /** They hand their receiver to code that the guard does not see. */
  private static final Set<String> ESCAPES =
      names(
          "stream parallelStream spliterator wait notify notifyAll intern getStackTrace printStackTrace setStackTrace");

  /** Their first argument of the type {@code Object} is an element, or a key. */
  private static final Set<String> STORES =
      names(
          "add addFirst addLast offer offerFirst offerLast push set setValue lazySet getAndSet compareAndSet addElement"
              + " insertElementAt setElementAt put putIfAbsent");

  /** They never look into their arguments of the type {@code Object}. */
  private static final Set<String> KEEPS =
      names(
          "requireNonNull requireNonNullElse isNull nonNull ofNullable orElse identityHashCode singletonList nCopies fill"
              + " entry accept apply applyAsInt applyAsLong applyAsDouble test isInstance cast <init>");

  private static final Set<String> WRITE_FIRST =
      names("fill sort setAll shuffle swap reverse rotate addAll copy replaceAll");

  private static final Set<String> WRITE_ARRAYS =
      names("toArray getChars getBytes nextBytes toChars");

  /** They return a view that keeps its argument, which is claimed when the view is used. */
  private static final List<String> WRAPS = List.of("asList", "unmodifiable", "synchronized");

  public final int id;
  final String name;
  final String descriptor;

  /** Whether the JDK's own code runs even if the receiver overrides it. */
  final boolean isSuperCall;

  final Use receiver;
  private final Use[] arguments;

  private JdkMethod(
      int id,
      String utility,
      String name,
      String descriptor,
      boolean isSuperCall,
      List<String> parameters) {
    this.id = id;
    this.name = name;
    this.descriptor = descriptor;
    this.isSuperCall = isSuperCall;
    if (INSPECTS.contains(name)) {
      receiver = Use.INSPECT;
    } else if (READS.contains(name)) {
      receiver = Use.READ;
    } else {
      receiver = WRITES.contains(name) ? Use.WRITE : Use.UNKNOWN;
    }
    arguments = new Use[parameters.size()];
    int firstObject = parameters.indexOf("Ljava/lang/Object;");
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = useOf(utility, parameters.get(i), i, i == firstObject);
    }
  }

  private Use useOf(String utility, String type, int index, boolean isFirstObject) {
    boolean isArray = type.startsWith("[");
    if (type.length() == 1
        || type.equals("Ljava/lang/String;")
        || type.startsWith("Ljava/util/function/")) {
      return Use.NONE;
    }
    if (type.endsWith("Random;")
        || type.endsWith("RandomGenerator;")
        || type.equals("Ljava/lang/Appendable;")) {
      return Use.WRITE;
    }
    boolean inBulk = utility.equals("java/util/Arrays") || utility.equals("java/util/Collections");
    if ((inBulk && index == 0 && WRITE_FIRST.contains(name))
        || (isArray && WRITE_ARRAYS.contains(name))) {
      return Use.WRITE;
    }
    for (String prefix : WRAPS) {
      if (inBulk && name.startsWith(prefix)) {
        return Use.NONE;
      }
    }
    boolean holdsAsGiven =
        name.equals("of")
            && (utility.equals("java/util/List") || utility.equals("java/util/Optional"));
    if (!type.equals("Ljava/lang/Object;")) {
      return holdsAsGiven
              || name.startsWith("copyOf")
              || (name.equals("<init>") && utility.endsWith("List"))
          ? Use.READ
          : Use.INSPECT;
    }
    if (holdsAsGiven || KEEPS.contains(name)) {
      return Use.NONE;
    }
    if (utility.isEmpty()
        && (STORES.contains(name) || name.equals("getOrDefault") || name.equals("merge"))) {
      return isFirstObject ? Use.KEY : Use.NONE;
    }
    return Use.INSPECT;
  }

  /**
   * Finds or numbers a method.
   *
   * @param utility the class of a static method or constructor; empty for an instance method
   * @param parameters the descriptors of its parameters
   */
  public static synchronized JdkMethod of(
      String utility,
      String name,
      String descriptor,
      boolean isSuperCall,
      List<String> parameters) {
    String key = utility + (isSuperCall ? "^" : ".") + name + descriptor;
    JdkMethod method = BY_NAME.get(key);
    if (method == null) {
      if (BY_NAME.size() == MOST) {
        throw new IllegalStateException(
            "the program calls more than " + MOST + " methods of the JDK's");
      }
      method = new JdkMethod(BY_NAME.size(), utility, name, descriptor, isSuperCall, parameters);
      BY_ID.set(method.id, method);
      BY_NAME.put(key, method);
    }
    return method;
  }

  /** Whether the guard has a rule for instance methods of this name. */
  public static boolean isKnown(String name) {
    return READS.contains(name)
        || WRITES.contains(name)
        || INSPECTS.contains(name)
        || ESCAPES.contains(name)
        || THROWABLE_READS.contains(name);
  }

  static JdkMethod get(int id) {
    return BY_ID.get(id);
  }

  public Use argument(int index) {
    return arguments[index];
  }

  /** Whether it is more than the guard can follow, whatever its receiver is. */
  public boolean escapes() {
    return ESCAPES.contains(name);
  }

  private static Set<String> names(String names) {
    return Set.of(names.split(" "));
  }
}
