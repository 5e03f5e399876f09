package horizon.cli.study.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * What a study file says. Runs are numbered from zero: the first parameter changes slowest, and the
 * replication fastest.
 *
 * @param workload empty if it has a command
 * @param arguments the java arguments, or the workload's; with placeholders
 * @param timeoutSeconds infinite if there is none
 */
public record Study(
    String workload,
    String host,
    List<String> arguments,
    String agentOptions,
    int replications,
    long baseSeed,
    double timeoutSeconds,
    List<Parameter> parameters,
    List<Metric> metrics) {

  public static final String SEED = "seed";
  public static final String REPLICATION = "replication";

  private static final int SEED_MASK = (1 << 30) - 1;

  public record Parameter(String name, List<String> values) {}

  /** The pattern's first group is the value. */
  public record Metric(String name, String pattern) {
    public Pattern compiled() {
      return Pattern.compile(pattern, Pattern.MULTILINE);
    }
  }

  /** The combinations of the parameters' values. */
  public int points() {
    return parameters.stream().mapToInt(one -> one.values().size()).reduce(1, Math::multiplyExact);
  }

  public int runs() {
    return points() * replications;
  }

  public List<String> valuesAt(int point) {
    List<String> values = new ArrayList<>();
    int stride = points();
    for (Parameter parameter : parameters) {
      stride /= parameter.values().size();
      values.add(parameter.values().get(point / stride % parameter.values().size()));
    }
    return values;
  }

  /** From one. */
  public int replicationOf(int run) {
    return run % replications + 1;
  }

  /**
   * From 1 to 2^30, and different for each replication, since each step is one-to-one. Stored
   * studies rely on these very numbers.
   */
  public int seedOf(int run) {
    int mixed = (replicationOf(run) + Long.hashCode(baseSeed * 0x9E3779B97F4A7C15L)) & SEED_MASK;
    for (int round = 0; round < 2; round++) {
      mixed = ((mixed ^ (mixed >>> 15)) * 0x2C1B3C6D) & SEED_MASK;
    }
    return (mixed ^ (mixed >>> 15)) + 1;
  }

  /** Puts a run's values in the placeholders. */
  public List<String> fill(List<String> templates, int run) {
    Map<String, String> values = new HashMap<>();
    List<String> own = valuesAt(run / replications);
    for (int i = 0; i < own.size(); i++) {
      values.put(parameters.get(i).name(), own.get(i));
    }
    values.put(SEED, Integer.toString(seedOf(run)));
    values.put(REPLICATION, Integer.toString(replicationOf(run)));
    return templates.stream().map(template -> Template.fill(template, values)).toList();
  }

  public boolean uses(String placeholder) {
    return arguments.stream().anyMatch(one -> Template.namesIn(one).contains(placeholder));
  }
}
