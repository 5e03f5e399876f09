package horizon.agent;

import horizon.engine.Sync;
import horizon.engine.report.BadInputException;
import horizon.engine.report.Messages;
import horizon.engine.report.Spelling;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * The agent's options: from its argument, else from system properties, else from the environment.
 *
 * @param threshold NaN if none is given
 * @param cluster the options for a run in several JVMs, as they were given
 */
record Options(
    Sync sync,
    int threads,
    boolean checked,
    double threshold,
    @Nullable String durations,
    @Nullable String profile,
    @Nullable String trace,
    @Nullable String stats,
    Map<String, String> cluster) {
  static final int MOST_THREADS = 1024;

  private static final List<String> KEYS =
      List.of(
          "sync", "threads", "isolation", "durations", "threshold", "profile", "trace", "stats");

  /**
   * Taken from a property or variable only once {@code jvms} is given: a model may use the names.
   */
  private static final List<String> CLUSTER_KEYS =
      List.of(
          "jvms",
          "jvm",
          "leader",
          "keyfile",
          "listen",
          "groups",
          "protocol",
          "patience",
          "linkdelay");

  private static final List<String> SYNCS =
      List.of("auto", "stock", "sequential", "barrier", "optimistic", "arrival", "global", "local");
  private static final List<String> ISOLATIONS = List.of("checked", "declared");

  private static final String PROPERTY = "horizon.";
  private static final String VARIABLE = "HORIZON_";

  static Options parse(
      @Nullable String arguments, Properties properties, Map<String, String> environment)
      throws BadInputException {
    Map<String, String> given = new HashMap<>();
    for (Map.Entry<String, String> variable : environment.entrySet()) {
      if (variable.getKey().startsWith(VARIABLE) && !variable.getValue().isBlank()) {
        takeAmbient(variable.getKey(), VARIABLE, variable.getValue(), given);
      }
    }
    for (String name : properties.stringPropertyNames()) {
      if (name.startsWith(PROPERTY)
          && !takeAmbient(name, PROPERTY, properties.getProperty(name, ""), given)) {
        Messages.say(
            name + " is not one of the agent's options (" + String.join(", ", KEYS) + ").");
      }
    }
    Map<String, String> written = split(arguments == null ? "" : arguments);
    given.putAll(written);
    boolean checked =
        choose("isolation", given.getOrDefault("isolation", "checked"), ISOLATIONS)
            .equals("checked");
    Sync sync =
        Sync.valueOf(
            choose("sync", given.getOrDefault("sync", "auto"), SYNCS).toUpperCase(Locale.ROOT));
    if (sync.needsGuard() && !checked) {
      throw new BadInputException(
          "sync="
              + sync.name().toLowerCase(Locale.ROOT)
              + " must be able to undo events, so it needs isolation=checked, not declared.");
    }
    if (sync == Sync.STOCK && given.containsKey("trace")) {
      throw new BadInputException("sync=stock writes no trace; use sync=sequential.");
    }
    return new Options(
        sync,
        threadsOf(given.get("threads")),
        checked,
        thresholdOf(given.get("threshold")),
        fileOf("durations", given),
        fileOf("profile", given),
        fileOf("trace", given),
        fileOf("stats", given),
        clusterOf(given.containsKey("jvms") ? given : written));
  }

  private static Map<String, String> clusterOf(Map<String, String> given) throws BadInputException {
    Map<String, String> cluster = new HashMap<>(given);
    cluster.keySet().retainAll(CLUSTER_KEYS);
    String keyfile = fileOf("keyfile", given);
    if (keyfile != null) {
      cluster.put("keyfile", keyfile);
    }
    return cluster;
  }

  /**
   * Takes a property or variable. A model may have such names of its own, as in {@code
   * horizon.days}, so only one that is nearly an option is refused.
   *
   * @return whether it is an option
   */
  private static boolean takeAmbient(
      String name, String prefix, String value, Map<String, String> given)
      throws BadInputException {
    String key = name.substring(prefix.length()).toLowerCase(Locale.ROOT);
    if (KEYS.contains(key) || CLUSTER_KEYS.contains(key)) {
      given.put(key, value.strip());
      return true;
    }
    if (Spelling.distance(key, Spelling.nearest(key, KEYS)) <= key.length() / 3) {
      throw unknown("option '" + name + "'", key, KEYS);
    }
    return false;
  }

  private static Map<String, String> split(String arguments) throws BadInputException {
    Map<String, String> options = new HashMap<>();
    for (String option : arguments.split(",", -1)) {
      if (option.isBlank()) {
        continue;
      }
      int equals = option.indexOf('=');
      String written = (equals < 0 ? option : option.substring(0, equals)).strip();
      String key = written.toLowerCase(Locale.ROOT);
      if (!KEYS.contains(key) && !CLUSTER_KEYS.contains(key)) {
        List<String> all = new ArrayList<>(KEYS);
        all.addAll(CLUSTER_KEYS);
        throw equals < 0 && SYNCS.contains(key)
            ? new BadInputException("unknown option '" + written + "'; write sync=" + key + ".")
            : unknown("option '" + written + "'", key, all);
      }
      if (equals < 0) {
        throw new BadInputException(
            "the option '" + key + "' has no value; write " + key + "=VALUE.");
      }
      String value = option.substring(equals + 1).strip();
      String earlier = options.put(key, value);
      if (earlier != null && !earlier.equals(value)) {
        throw new BadInputException(
            "the option '"
                + key
                + "' is given twice, as '"
                + earlier
                + "' and as '"
                + value
                + "'.");
      }
    }
    return options;
  }

  private static String choose(String key, String value, List<String> valid)
      throws BadInputException {
    String choice = value.toLowerCase(Locale.ROOT);
    if (!valid.contains(choice)) {
      throw unknown("value '" + value + "' for " + key, choice, valid);
    }
    return choice;
  }

  private static BadInputException unknown(String what, String word, List<String> valid) {
    String choices = String.join(", ", valid);
    return new BadInputException(
        "unknown "
            + what
            + "; the nearest is '"
            + Spelling.nearest(word, valid)
            + "' (of "
            + choices
            + ").");
  }

  private static int threadsOf(@Nullable String value) throws BadInputException {
    if (value == null) {
      return Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS);
    }
    String nearest = "";
    try {
      double number = Double.parseDouble(value);
      int valid = (int) Math.max(1, Math.min(Math.rint(number), MOST_THREADS));
      if (value.equals(Integer.toString(valid))) {
        return valid;
      }
      nearest = "; the nearest is " + valid;
    } catch (NumberFormatException notANumber) {
      // No number is nearer to it than another.
    }
    throw new BadInputException(
        "bad value '"
            + value
            + "' for threads, which is a whole number from 1 to "
            + MOST_THREADS
            + nearest
            + ".");
  }

  private static double thresholdOf(@Nullable String value) throws BadInputException {
    if (value == null) {
      return Double.NaN;
    }
    String nearest = "";
    try {
      // Unlike parseDouble, this refuses "NaN" and "0.5f".
      double number = new BigDecimal(value).doubleValue();
      if (number >= 0 && number <= 1) {
        return number;
      }
      nearest = number < 0 ? "; the nearest is 0" : "; the nearest is 1";
    } catch (NumberFormatException notANumber) {
      // No number is nearer to it than another.
    }
    throw new BadInputException(
        "bad value '"
            + value
            + "' for threshold, which is a chance from 0 to 1, such as 0.1"
            + nearest
            + ".");
  }

  private static @Nullable String fileOf(String key, Map<String, String> given)
      throws BadInputException {
    String path = given.get(key);
    if (path != null && path.isEmpty()) {
      throw new BadInputException("the option '" + key + "' is empty; write " + key + "=FILE.");
    }
    // No shell expands a tilde in the middle of -javaagent.
    return path != null && path.startsWith("~/")
        ? System.getProperty("user.home") + path.substring(1)
        : path;
  }
}
