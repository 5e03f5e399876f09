package horizon.engine;

import horizon.engine.declare.Declarations;
import horizon.engine.report.Totals;
import org.jspecify.annotations.Nullable;

/**
 * What all of a JVM's runs share.
 *
 * @param threads the threads that run events, the home thread included
 * @param guard null under {@code isolation=declared}, and where nothing runs ahead
 * @param totals where runs are counted; null if nobody asked for statistics
 */
public record Setup(
    Sync sync,
    int threads,
    Declarations declarations,
    @Nullable Guard guard,
    @Nullable Totals totals) {}
