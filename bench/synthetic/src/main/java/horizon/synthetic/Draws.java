package horizon.synthetic;

import java.util.SplittableRandom;

/** Random times that are the same on every host and in every run. */
final class Draws {
  private Draws() {}

  static double wholeExponential(SplittableRandom random, double mean) {
    // Math.log may round differently before and after it is compiled.
    return Math.rint(-mean * StrictMath.log(1 - random.nextDouble()));
  }
}
