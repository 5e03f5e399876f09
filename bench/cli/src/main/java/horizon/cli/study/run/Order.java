package horizon.cli.study.run;

import java.io.Serializable;
import java.util.List;

/**
 * One run that is to be done.
 *
 * @param point its combination of parameters
 * @param threads the cores that it may use
 */
public record Order(int run, int point, List<String> javaArguments, int threads)
    implements Serializable {}
