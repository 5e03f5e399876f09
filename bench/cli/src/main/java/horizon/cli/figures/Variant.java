package horizon.cli.figures;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way to run a model.
 *
 * @param model names the results: variants of the same model must print the same
 * @param sync the agent's mode, or null for no agent
 * @param copies how many such JVMs run at once
 */
record Variant(
    String model, String name, List<String> javaArguments, @Nullable String sync, int copies) {

  Variant underAgent(String mode) {
    return new Variant(model, "sync=" + mode, javaArguments, mode, 1);
  }

  /** One independent run on each core: the most that this machine can gain from its cores. */
  Variant ceiling() {
    return new Variant(model, "ceiling", javaArguments, sync, Machine.CORES);
  }

  /** Another program that is to print the same. */
  Variant runBy(String otherName, List<String> otherArguments) {
    return new Variant(model, otherName, otherArguments, sync, copies);
  }

  Variant withJvmOption(String option) {
    List<String> arguments = new ArrayList<>(javaArguments);
    arguments.add(0, option);
    return new Variant(model, name, arguments, sync, copies);
  }
}
