package horizon.analysis.trace;

/**
 * One stay in a host's loop.
 *
 * @param number from one, in the order in which the JVM's runs began
 * @param isGuarded whether the events that ran ahead did so under the guard
 * @param isChecked whether its {@code isolation} was {@code checked}
 */
public record TracedRun(
    int number, String host, String sync, boolean isGuarded, boolean isChecked, int threads) {}
