package horizon.partition.net;

/**
 * This JVM's place among the others.
 *
 * @param leader where JVM 0 is reached
 * @param patienceSeconds how long another JVM may take to join, or be silent
 * @param delayNanos is added to every frame of the protocol's, for measurements
 * @param launcher the process whose end is to end this one; 0 if there is none
 */
public record Membership(
    int jvm,
    int jvms,
    Address leader,
    Address listen,
    String secret,
    int patienceSeconds,
    long delayNanos,
    long launcher) {
  static final int LEADER = 0;

  boolean leads() {
    return jvm == LEADER;
  }

  /** Leaves the secret out. */
  @Override
  public String toString() {
    return "JVM " + jvm + " of " + jvms;
  }
}
