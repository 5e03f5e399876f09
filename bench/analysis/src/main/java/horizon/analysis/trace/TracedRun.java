package horizon.analysis.trace;

/**
 * One stay in a host's loop.
 *
 * @param number from one, in the order in which the JVM's runs began
 */
public record TracedRun(int number, String host, String sync, boolean isGuarded, int threads) {}
