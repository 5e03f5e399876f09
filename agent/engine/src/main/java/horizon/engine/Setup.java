package horizon.engine;

import horizon.engine.declare.Declarations;
import horizon.engine.profile.Learning;
import horizon.engine.report.Totals;
import horizon.engine.trace.TraceFile;
import org.jspecify.annotations.Nullable;

/**
 * What all of a JVM's runs share.
 *
 * @param threads the threads that run events, the home thread included
 * @param isChecked whether {@code isolation} is {@code checked}
 * @param guard null under {@code isolation=declared}, and where nothing runs ahead
 * @param threshold the user's limit on the chance of an undo; NaN if there is none
 * @param totals where runs are counted; null if nobody asked for statistics
 * @param trace null if nobody asked for one
 */
public record Setup(
    Sync sync,
    int threads,
    Declarations declarations,
    boolean isChecked,
    @Nullable Guard guard,
    double threshold,
    Learning learning,
    @Nullable Totals totals,
    @Nullable TraceFile trace) {}
