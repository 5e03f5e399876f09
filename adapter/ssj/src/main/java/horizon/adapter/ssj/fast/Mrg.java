package horizon.adapter.ssj.fast;

/**
 * The arithmetic of L'Ecuyer's MRG32k3a, SSJ's usual generator, bit for bit. SSJ's has three
 * branches that depend on the random numbers, so the processor guesses half of them wrong.
 */
public final class Mrg {
  private static final double FIRST_MODULUS = 4294967087.0;
  private static final double SECOND_MODULUS = 4294944443.0;
  private static final double SCALE = 2.328306549295728e-10;

  private Mrg() {}

  /** The next value of the first component, from the two oldest of its last three. */
  public static double first(double oldest, double middle) {
    return reduced(1403580 * middle - 810728 * oldest, FIRST_MODULUS);
  }

  /** That of the second, from the oldest and the newest. */
  public static double second(double oldest, double newest) {
    return reduced(527612 * newest - 1370589 * oldest, SECOND_MODULUS);
  }

  public static double combined(double first, double second) {
    double difference = first - second;
    // One less turns the bits of zero negative too.
    return plusIfNegative(difference, Double.doubleToRawLongBits(difference) - 1, FIRST_MODULUS)
        * SCALE;
  }

  private static double reduced(double value, double modulus) {
    double rest = value - ((int) (value / modulus)) * modulus;
    return plusIfNegative(rest, Double.doubleToRawLongBits(rest), modulus);
  }

  private static double plusIfNegative(double value, long sign, double modulus) {
    return value + Double.longBitsToDouble((sign >> 63) & Double.doubleToRawLongBits(modulus));
  }
}
