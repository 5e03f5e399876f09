package horizon.cli.launch;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A model, as the arguments that make {@code java} run it.
 *
 * @param bundled whether it is one of ours, which write no files and exit with 2 on a bad parameter
 * @param ported whether it is known to keep its promises, and is to run without the guard
 */
public record Model(List<String> javaArguments, boolean bundled, boolean ported) {
  private static final Pattern AGENT_FLAG =
      Pattern.compile("-javaagent:[^=]*horizon-agent[^/=]*\\.jar");
  private static final List<String> JAVA_OPTION_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  public static Model ofUser(List<String> javaArguments) {
    return new Model(List.copyOf(javaArguments), false, false);
  }

  /** Refuses a model whose "stock" run would have the agent attached after all. */
  public void requireNoAgent(Map<String, String> environment) {
    if (javaArguments.stream().anyMatch(argument -> AGENT_FLAG.matcher(argument).lookingAt())) {
      throw new BadInputException(
          "leave Horizon's -javaagent out of the java arguments, and give its options to --agent");
    }
    for (String variable : JAVA_OPTION_VARIABLES) {
      if (AGENT_FLAG.matcher(environment.getOrDefault(variable, "")).find()) {
        throw new BadInputException(
            variable + " attaches Horizon to every JVM, so there is no stock run; unset it");
      }
    }
  }
}
