package horizon.cli.study.file;

import static java.util.Objects.requireNonNull;

import horizon.cli.launch.BadInputException;
import horizon.cli.launch.Host;
import horizon.cli.launch.Workload;
import horizon.cli.study.file.Study.Metric;
import horizon.cli.study.file.Study.Parameter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** Reads a study file, and names its first mistake with the line. */
public final class StudyFile {
  private static final int MOST_RUNS = 1_000_000;
  private static final long VERSION = 1;

  private static final List<String> KEYS =
      List.of(
          "command",
          "workload",
          "arguments",
          "host",
          "agent",
          "replications",
          "seed",
          "timeout",
          "version",
          "parameters",
          "metrics");

  /** The results have columns of these names. */
  private static final List<String> RESERVED =
      List.of("run", Study.SEED, Study.REPLICATION, "status", "problem");

  private static final Pattern TIME = Pattern.compile("(\\d{1,9}(?:\\.\\d+)?) *(ms|s|m|min|h|)");

  private final Source source;
  private final TomlTable top;
  private final Set<String> columns = new HashSet<>(RESERVED);

  public StudyFile(Path file) {
    source = new Source(file);
    top = source.toml;
  }

  /** For a mistake in a key's value that shows only later. */
  public BadInputException mistake(String key, String what) {
    return source.mistake(top, key, what);
  }

  public Study read() {
    if (whole("version", VERSION, 1, Long.MAX_VALUE) != VERSION) {
      throw mistake("version", "this release reads version " + VERSION + "; use a newer Horizon");
    }
    for (String key : keysOf(top)) {
      if (!KEYS.contains(key)) {
        throw mistake(key, BadInputException.describeUnknown("key", key, KEYS));
      }
    }
    int replications = (int) whole("replications", 1, 1, MOST_RUNS);
    List<Parameter> parameters = parameters(replications);
    String workload = text("workload");
    return new Study(
        workload,
        host(),
        arguments(workload, parameters),
        text("agent"),
        replications,
        whole("seed", 1, Long.MIN_VALUE, Long.MAX_VALUE),
        timeout(),
        parameters,
        metrics());
  }

  private List<String> arguments(String workload, List<Parameter> parameters) {
    if (top.contains("command") == top.contains("workload")) {
      throw mistake("workload", "give either command = [java arguments] or workload = \"name\"");
    }
    for (String key : List.of("arguments", "host")) {
      if (top.contains(key) && top.contains("command")) {
        throw mistake(key, key + " is for a workload, not for a command");
      }
    }
    String key = top.contains("command") ? "command" : "arguments";
    if (top.contains(key) && !top.isArray(key)) {
      throw mistake(key, key + " must be a list, such as [\"-cp\", \"model.jar\", \"Main\"]");
    }
    List<String> arguments = new ArrayList<>(top.contains(key) ? valuesOf(top, key) : List.of());
    List<String> known = new ArrayList<>(List.of(Study.SEED, Study.REPLICATION));
    parameters.forEach(parameter -> known.add(parameter.name()));
    Set<String> used = new HashSet<>();
    for (String name : arguments.stream().flatMap(one -> Template.namesIn(one).stream()).toList()) {
      if (!known.contains(name)) {
        throw source.mistake(
            source.lineWith("{" + name + "}", Source.lineOf(top, key)),
            BadInputException.describeUnknown("placeholder", name, known));
      }
      used.add(name);
    }
    for (Parameter parameter : parameters) {
      String name = parameter.name();
      if (used.add(name)) {
        if (key.equals("command")) {
          throw source.mistake(
              table("parameters"),
              name,
              "the parameter is unused: the command has no {" + name + "}");
        }
        arguments.add(name + "={" + name + "}");
      }
    }
    if (top.contains("workload")
        && workloadNamed(workload).hasSeed()
        && arguments.stream().noneMatch(argument -> argument.startsWith("seed="))) {
      arguments.add("seed={seed}");
    }
    return arguments;
  }

  private Workload workloadNamed(String name) {
    if (!Workload.names().contains(name)) {
      throw mistake(
          "workload", BadInputException.describeUnknown("workload", name, Workload.names()));
    }
    return Workload.named(name);
  }

  private String host() {
    try {
      return top.contains("host") ? Host.named(text("host")).toString() : Host.SSJ.toString();
    } catch (BadInputException e) {
      throw top.isString("host") ? mistake("host", String.valueOf(e.getMessage())) : e;
    }
  }

  private List<Parameter> parameters(int replications) {
    List<Parameter> parameters = new ArrayList<>();
    long runs = replications;
    TomlTable table = table("parameters");
    for (String name : top.contains("parameters") ? keysOf(table) : List.<String>of()) {
      List<String> values = valuesOf(table, name);
      runs *= values.size();
      String problem = null;
      if (!name.matches(Template.NAME)) {
        problem = "a parameter's name has only letters, digits, _, . and -, not '" + name + "'";
      } else if (values.isEmpty()) {
        problem = name + " has no values";
      } else if (new HashSet<>(values).size() < values.size()) {
        problem = name + " has a value twice";
      } else if (runs > MOST_RUNS) {
        problem = "with " + name + " the study has more than the limit of a million runs";
      }
      if (problem != null) {
        throw source.mistake(table, name, problem);
      }
      claimColumn(table, name);
      parameters.add(new Parameter(name, values));
    }
    return parameters;
  }

  private List<Metric> metrics() {
    List<Metric> metrics = new ArrayList<>();
    TomlTable table = table("metrics");
    for (String name : top.contains("metrics") ? keysOf(table) : List.<String>of()) {
      if (!(table.get(List.of(name)) instanceof String pattern)) {
        throw source.mistake(table, name, misplaced(name, "a metric is a pattern in quotes"));
      }
      var metric = new Metric(name, pattern);
      try {
        if (metric.compiled().matcher("").groupCount() == 0) {
          throw source.mistake(
              table, name, "the pattern needs a group for the value, as in 'delay: (\\S+)'");
        }
      } catch (PatternSyntaxException e) {
        throw source.mistake(table, name, "bad pattern for " + name + ": " + e.getDescription());
      }
      claimColumn(table, name);
      metrics.add(metric);
    }
    return metrics;
  }

  private static String misplaced(String name, String otherwise) {
    return KEYS.contains(name) ? name + " belongs above the first [table]" : otherwise;
  }

  private void claimColumn(TomlTable table, String name) {
    if (!columns.add(name)) {
      throw source.mistake(
          table, name, "the results already have a column '" + name + "'; choose another name");
    }
  }

  private double timeout() {
    if (!top.contains("timeout")) {
      return Double.POSITIVE_INFINITY;
    }
    Matcher time =
        TIME.matcher(top.isArray("timeout") ? "" : valuesOf(top, "timeout").get(0).strip());
    if (!time.matches() || Double.parseDouble(time.group(1)) == 0) {
      throw mistake("timeout", "timeout must be seconds above zero, or a time such as \"5min\"");
    }
    return Double.parseDouble(time.group(1))
        * switch (time.group(2)) {
          case "ms" -> 0.001;
          case "m", "min" -> 60;
          case "h" -> 3600;
          default -> 1;
        };
  }

  /** The file itself if it has no such table. */
  private TomlTable table(String key) {
    if (top.contains(key) && !top.isTable(key)) {
      throw mistake(key, "write [" + key + "] on a line of its own, and its entries below");
    }
    return top.contains(key) ? requireNonNull(top.getTable(key)) : top;
  }

  private static List<String> keysOf(TomlTable table) {
    return table.keySet().stream()
        .sorted(Comparator.comparingInt(key -> Source.lineOf(table, key)))
        .toList();
  }

  /** One value counts as a list of one. */
  private List<String> valuesOf(TomlTable table, String key) {
    Object given = requireNonNull(table.get(List.of(key)));
    List<String> values = new ArrayList<>();
    for (Object value : given instanceof TomlArray list ? list.toList() : List.of(given)) {
      String text = argumentOf(value);
      if (text == null) {
        throw source.mistake(
            table, key, key + " takes only numbers, true, false and texts in quotes");
      }
      values.add(text);
    }
    return values;
  }

  private static @Nullable String argumentOf(Object value) {
    if (value instanceof Double number && Double.isFinite(number)) {
      BigDecimal exact = BigDecimal.valueOf(number).stripTrailingZeros();
      return Math.abs(exact.scale()) > 20
          ? exact.toString()
          : exact.setScale(Math.max(1, exact.scale())).toPlainString();
    }
    boolean isPlain =
        value instanceof Number
            || value instanceof Boolean
            || (value instanceof String text && text.indexOf(0) < 0);
    return isPlain ? value.toString() : null;
  }

  private String text(String key) {
    if (top.contains(key) && !top.isString(key)) {
      throw mistake(key, key + " must be a text in quotes");
    }
    return top.getString(key, () -> "").strip();
  }

  private long whole(String key, long fallback, long least, long most) {
    Object value = top.contains(key) ? top.get(key) : Long.valueOf(fallback);
    if (!(value instanceof Long number) || number < least) {
      throw mistake(key, key + " must be a whole number" + (least == 1 ? " from 1 up" : ""));
    }
    if (number > most) {
      throw mistake(key, "that is more than the limit of a million runs");
    }
    return number;
  }
}
