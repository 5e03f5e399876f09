package horizon.cli.study;

import horizon.cli.launch.AgentOptions;
import horizon.cli.launch.BadInputException;
import horizon.cli.launch.Host;
import horizon.cli.launch.Installation;
import horizon.cli.launch.Model;
import horizon.cli.launch.Workload;
import horizon.cli.scratch.PathArguments;
import horizon.cli.scratch.ViewPlanner;
import horizon.cli.study.file.Study;
import horizon.cli.study.file.StudyFile;
import horizon.cli.study.file.Template;
import horizon.cli.study.run.JavaCommand;
import horizon.cli.study.run.Terms;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a backend needs to run a study.
 *
 * @param command the java arguments, with placeholders
 * @param files what each run's working directory and its surroundings hold
 */
public record Setting(
    Installation installation, Study study, List<String> command, ViewPlanner files, Terms terms) {

  private static final List<String> AGENT_KEYS =
      List.of("sync", "threads", "isolation", "durations", "threshold");

  /** The directory that relative paths start from: the file's, unless the code is only here. */
  public static Path directoryOf(Path file, Study study) throws IOException {
    Path here = Path.of("").toRealPath();
    Path beside = here.resolve(file).resolveSibling(".").toRealPath();
    return study.workload().isEmpty() && !hasCode(beside, study) && hasCode(here, study)
        ? here
        : beside;
  }

  private static boolean hasCode(Path directory, Study study) {
    List<String> paths = new JavaCommand(study.fill(study.arguments(), 0)).codePaths();
    List<String> relative = paths.stream().filter(path -> !new File(path).isAbsolute()).toList();
    return relative.isEmpty() || relative.stream().anyMatch(path -> exists(directory, path));
  }

  private static boolean exists(Path directory, String path) {
    String plain = path.replaceFirst("\\*$", "");
    return (new File(plain).isAbsolute() ? new File(plain) : new File(directory.toFile(), plain))
        .exists();
  }

  /** Checks what the file's syntax could not tell, and adds the model's files to the plan. */
  public static Setting of(StudyFile file, Study study, ViewPlanner plan, boolean sharesJvms)
      throws IOException {
    Installation installation = Installation.locate();
    Model model = modelOf(file, study, installation, plan.workingDirectory());
    AgentOptions options = AgentOptions.parse(study.agentOptions());
    for (String item : options.items()) {
      String key = item.split("=", 2)[0];
      if (!AGENT_KEYS.contains(key)) {
        throw file.mistake("agent", BadInputException.describeUnknown("option", key, AGENT_KEYS));
      }
    }
    if (!model.bundled()) {
      plan.copy(Path.of("."));
    }
    var paths = new PathArguments(plan, plan.workingDirectory());
    for (String argument : distinctArguments(study, options)) {
      requireEncodable(argument);
      paths.includeRelative(argument);
      // A workload gets only the files that its arguments name.
      String value = argument.substring(argument.indexOf('=') + 1);
      if (model.bundled() && new File(plan.workingDirectory().toFile(), value).isFile()) {
        plan.copy(Path.of(".", value));
      }
    }
    String suited = options.suitedTo(model, Map.of()).toString();
    return new Setting(
        installation,
        study,
        model.javaArguments(),
        plan,
        new Terms(suited, study.timeoutSeconds(), sharesJvms));
  }

  private static Model modelOf(
      StudyFile file, Study study, Installation installation, Path directory) {
    if (!study.workload().isEmpty()) {
      return Workload.named(study.workload())
          .asGiven(Host.named(study.host()), installation, study.arguments());
    }
    List<String> words = study.arguments();
    if (words.isEmpty() || words.get(0).matches("(.*/)?java|(java|-cp|-jar)\\s.*")) {
      throw file.mistake("command", "list the arguments of java one by one, without java itself");
    }
    List<String> code = new JavaCommand(study.fill(words, 0)).codePaths();
    if (!code.isEmpty() && code.stream().noneMatch(path -> exists(directory, path))) {
      throw file.mistake("command", "there is no " + directory.resolve(code.get(0)));
    }
    Model model = Model.ofUser(words);
    model.requireNoAgent(System.getenv());
    return model;
  }

  /** A new JVM would get question marks in its place. */
  private static void requireEncodable(String argument) {
    Charset charset = Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
    if (!charset.newEncoder().canEncode(argument)) {
      throw new BadInputException(
          "this locale's %s cannot hold the argument %s; set a UTF-8 one, as with LC_ALL=C.UTF-8"
              .formatted(charset, argument));
    }
  }

  /** Those that could name a file. A seed does not. */
  private static Set<String> distinctArguments(Study study, AgentOptions options) {
    Set<String> arguments = new LinkedHashSet<>(options.items());
    for (String template : study.arguments()) {
      List<String> names = Template.namesIn(template);
      boolean varies =
          study.parameters().stream()
              .filter(parameter -> names.contains(parameter.name()))
              .flatMap(parameter -> parameter.values().stream())
              .anyMatch(value -> !value.matches("[-+\\d.eE]*"));
      for (int point = 0; point < (varies ? study.points() : 1); point++) {
        arguments.addAll(study.fill(List.of(template), point * study.replications()));
      }
    }
    return arguments;
  }
}
