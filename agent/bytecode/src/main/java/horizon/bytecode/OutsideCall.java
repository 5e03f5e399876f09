package horizon.bytecode;

import java.util.Set;

/** What a call into the JDK does to the world outside the model, and so when it may be made. */
enum OutsideCall {
  /** Nothing. */
  NONE,
  /**
   * It writes to its receiver: ordered, unless that is standard output or error, or a string
   * builder.
   */
  PRINT,
  /** It logs at a level that is usually off: ordered if the level is on. */
  DETAIL_LOG,
  /**
   * It may start code on other threads, which see the host itself: ordered, and the list is read
   * again.
   */
  HELPERS,
  /** It is ordered. */
  ORDERED;

  private static final Set<String> OTHER_STREAM_METHODS =
      Set.of("append", "format", "flush", "close", "newLine", "skip");
  private static final Set<String> HANDING_OVER =
      Set.of("execute", "submit", "invoke", "invokeAll", "invokeAny", "fork");
  private static final Set<String> DETAIL_LEVELS = Set.of("config", "fine", "finer", "finest");
  private static final Set<String> PROCESS_WIDE =
      Set.of("exit", "halt", "exec", "setOut", "setErr", "setIn", "start");

  /** What a call does that may name a model's subclass of a stream or writer. */
  static OutsideCall of(Reference call, Hierarchy classes) {
    String owner = call.owner();
    if (!call.isField() && !owner.startsWith("java/") && isStreamMethod(call.name())) {
      while (owner != null && !owner.startsWith("java/")) {
        owner = classes.superName(owner);
      }
      if (owner != null && isInputOrOutput(owner)) {
        return ORDERED;
      }
    }
    return of(call);
  }

  /** Keeps the classes that must be read to find that out few. */
  private static boolean isStreamMethod(String name) {
    return name.startsWith("print")
        || name.startsWith("write")
        || name.startsWith("read")
        || OTHER_STREAM_METHODS.contains(name);
  }

  static OutsideCall of(Reference call) {
    if (call.isField()) {
      return NONE;
    }
    String name = call.name();
    if (startsHelpers(call.owner(), name)) {
      return HELPERS;
    }
    return switch (call.owner()) {
      case "java/io/PrintStream" -> call.isConstructor() ? ORDERED : PRINT;
      case "java/lang/Appendable" -> PRINT;
      case "java/lang/System", "java/lang/Runtime", "java/lang/ProcessBuilder" ->
          orderedIf(PROCESS_WIDE.contains(name));
      case "java/util/logging/Logger", "java/lang/System$Logger" ->
          DETAIL_LEVELS.contains(name)
              ? DETAIL_LOG
              : orderedIf(!name.startsWith("get") && !name.startsWith("is"));
      case "java/nio/file/Files", "java/util/Scanner", "java/util/Formatter" -> ORDERED;
      default -> orderedIf(name.equals("printStackTrace") || isInputOrOutput(call.owner()));
    };
  }

  private static boolean startsHelpers(String owner, String name) {
    if (owner.startsWith("java/util/concurrent/")
        && (HANDING_OVER.contains(name) || name.endsWith("Async"))) {
      return true;
    }
    return name.equals("parallelStream")
        || (owner.startsWith("java/util/") && name.startsWith("parallel"))
        || (owner.equals("java/lang/Thread") && name.equals("start"));
  }

  private static boolean isInputOrOutput(String owner) {
    if (!owner.startsWith("java/") || owner.endsWith("Exception")) {
      return false;
    }
    return owner.startsWith("java/io/")
        || owner.startsWith("java/nio/channels/")
        || owner.startsWith("java/sql/")
        || (owner.startsWith("java/util/zip/") && owner.endsWith("Stream"));
  }

  private static OutsideCall orderedIf(boolean ordered) {
    return ordered ? ORDERED : NONE;
  }
}
