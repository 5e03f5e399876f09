package horizon.cli.figures;

import horizon.cli.launch.AgentOptions;
import horizon.cli.launch.Host;
import horizon.cli.launch.Model;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One way to run a model.
 *
 * @param model names the results: variants of the same model must print the same
 * @param options the agent's options, or null for no agent
 * @param copies how many such JVMs run at once
 */
record Variant(
    String model, String name, Model program, @Nullable AgentOptions options, int copies) {

  static Variant stock(String model, Host host, Model program) {
    AgentOptions repairs = host.needsRepairs() ? AgentOptions.parse("sync=stock") : null;
    return new Variant(model, "stock", program, repairs, 1);
  }

  List<String> javaArguments() {
    return program.javaArguments();
  }

  /** The JVMs that one run is spread over. */
  int jvms() {
    return options == null
        ? 1
        : options.inEffect("jvms", program, Map.of()).map(Integer::valueOf).orElse(1);
  }

  Variant underAgent(String sync) {
    return withAgentOptions("sync=" + sync);
  }

  /** As {@code horizon run --agent} would run it in a shell that sets nothing. */
  Variant withAgentOptions(String typed) {
    AgentOptions suited = AgentOptions.parse(typed).suitedTo(program, Map.of());
    return new Variant(model, typed.isEmpty() ? "no options" : typed, program, suited, 1);
  }

  /** With an option that names a file for the agent to write. */
  Variant writing(String option, Path file) {
    return options == null
        ? this
        : new Variant(model, name, program, options.with(option, file.toString()), copies);
  }

  /** One independent run on each core: the most that this machine can gain from its cores. */
  Variant ceiling() {
    return new Variant(model, "ceiling", program, options, Machine.CORES);
  }

  /** Another program that is to print the same. */
  Variant runBy(String otherName, List<String> otherArguments) {
    var other = new Model(otherArguments, program.bundled(), program.ported());
    return new Variant(model, otherName, other, options, copies);
  }

  /** Has the run print its peak {@code heap} or {@code rss}, for {@link Results#peakMemory}. */
  Variant probed(String quantity) {
    List<String> arguments = new ArrayList<>(javaArguments());
    int mainClass = arguments.indexOf("-cp") + 2;
    arguments.addAll(mainClass, List.of("horizon.synthetic.MemoryProbe", quantity));
    return runBy(name, arguments);
  }

  Variant withJvmOption(String option) {
    List<String> arguments = new ArrayList<>(javaArguments());
    arguments.add(0, option);
    return runBy(name, arguments);
  }
}
