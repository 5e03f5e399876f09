package horizon.cli.study.run;

import java.io.Serializable;

/**
 * How a run ended.
 *
 * @param threads those that the agent was given
 * @param sharedJvm whether it ran in a JVM that takes one run after another
 */
public record Ending(int exitCode, boolean timedOut, double seconds, int threads, boolean sharedJvm)
    implements Serializable {}
