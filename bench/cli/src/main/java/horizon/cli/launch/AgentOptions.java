package horizon.cli.launch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The agent's {@code key=value} options, as typed. Only the agent judges them. */
public record AgentOptions(List<String> items) {
  private static final List<String> SYNCS_WITHOUT_GUARD =
      List.of("auto", "barrier", "sequential", "stock");

  public static AgentOptions parse(String text) {
    return new AgentOptions(
        Arrays.stream(text.split(","))
            .map(item -> item.strip().replaceFirst("\\s*=\\s*", "="))
            .filter(s -> !s.isEmpty())
            .toList());
  }

  /** The value that the agent will use: the option, else the property, else the variable. */
  public Optional<String> inEffect(String key, Model model, Map<String, String> environment) {
    return lastAfter(key + "=", items)
        .or(() -> lastAfter("-Dhorizon." + key + "=", model.javaArguments()))
        .or(() -> Optional.ofNullable(environment.get("HORIZON_" + key.toUpperCase(Locale.ROOT))))
        .filter(value -> !value.isBlank());
  }

  /**
   * Spares a ported model the guard, unless the user has chosen an isolation or needs the guard.
   */
  public AgentOptions suitedTo(Model model, Map<String, String> environment) {
    // Even an empty isolation stays as typed, for the agent to refuse.
    boolean chosen =
        lastAfter("isolation=", items).isPresent()
            || inEffect("isolation", model, environment).isPresent();
    String sync = inEffect("sync", model, environment).orElse("auto");
    boolean needsGuard = !SYNCS_WITHOUT_GUARD.contains(sync.strip().toLowerCase(Locale.ROOT));
    return model.ported() && !chosen && !needsGuard ? with("isolation", "declared") : this;
  }

  public AgentOptions with(String key, String value) {
    List<String> changed = new ArrayList<>(without(key).items);
    changed.add(key + "=" + value);
    return new AgentOptions(changed);
  }

  /** Without those that the agent takes only for a run in several JVMs. */
  public AgentOptions forOneJvm() {
    return without("groups").without("protocol").without("patience").without("linkdelay");
  }

  public AgentOptions without(String key) {
    return new AgentOptions(items.stream().filter(item -> !startsWith(item, key + "=")).toList());
  }

  private static Optional<String> lastAfter(String prefix, List<String> words) {
    return words.stream()
        .filter(word -> startsWith(word, prefix))
        .reduce((earlier, later) -> later)
        .map(word -> word.substring(prefix.length()));
  }

  /** The agent reads keys in either case. */
  private static boolean startsWith(String word, String prefix) {
    return word.regionMatches(true, 0, prefix, 0, prefix.length());
  }

  @Override
  public String toString() {
    return String.join(",", items);
  }
}
