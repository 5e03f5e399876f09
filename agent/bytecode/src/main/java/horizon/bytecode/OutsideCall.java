package horizon.bytecode;

import java.util.Set;

/** What a call into the JDK does to the world outside the model, and so when it may be made. */
enum OutsideCall {
  /** Nothing. */
  NONE,
  /** It prints: deferred on standard output and error, ordered on any other stream. */
  PRINT,
  /** It logs at a level that is usually off: ordered if the level is on. */
  DETAIL_LOG,
  /** It is ordered. */
  ORDERED;

  private static final Set<String> IN_MEMORY =
      Set.of(
          "java/io/StringWriter",
          "java/io/StringReader",
          "java/io/CharArrayWriter",
          "java/io/CharArrayReader",
          "java/io/ByteArrayInputStream",
          "java/io/ByteArrayOutputStream");
  private static final Set<String> DETAIL_LEVELS = Set.of("config", "fine", "finer", "finest");
  private static final Set<String> PROCESS_WIDE =
      Set.of("exit", "halt", "exec", "setOut", "setErr", "setIn", "start");

  static OutsideCall of(Reference call) {
    if (call.isField()) {
      return NONE;
    }
    String name = call.name();
    return switch (call.owner()) {
      case "java/io/PrintStream" -> call.isConstructor() ? ORDERED : PRINT;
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

  private static boolean isInputOrOutput(String owner) {
    if (!owner.startsWith("java/") || owner.endsWith("Exception") || IN_MEMORY.contains(owner)) {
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
