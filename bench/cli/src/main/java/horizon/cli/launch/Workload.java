package horizon.cli.launch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The bundled models. */
public enum Workload {
  LTE("horizon.lte.ssj.LteOnSsj", ""),
  VOIP("horizon.lte.ssj.LteOnSsj", "variant=voip"),
  INDEPENDENT("horizon.synthetic.ssj.SyntheticOnSsj", "independent"),
  PHOLD("horizon.synthetic.ssj.SyntheticOnSsj", "phold"),
  NULL("horizon.synthetic.ssj.SyntheticOnSsj", "null");

  private final String mainClass;
  private final String selector;

  Workload(String mainClass, String selector) {
    this.mainClass = mainClass;
    this.selector = selector;
  }

  public static List<String> names() {
    return Arrays.stream(values()).map(Workload::toString).toList();
  }

  public static Workload named(String name) {
    if (!names().contains(name)) {
      throw new BadInputException(
          BadInputException.describeUnknown("workload", name, names())
              + " For a model of your own, put -- before its java arguments.");
    }
    return valueOf(name.toUpperCase(Locale.ROOT));
  }

  /** This workload with {@code key=value} parameters, which it checks itself when it starts. */
  public Model with(Installation installation, List<String> parameters) {
    List<String> arguments = new ArrayList<>(parameters);
    if (!selector.isEmpty()) {
      arguments.add(0, selector);
    }
    return new Model(installation.bundled(mainClass, arguments), true);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
