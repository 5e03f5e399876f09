package horizon.synthetic.legacy;

import java.util.Random;

/** Heat spreading over a plate: sweeps of a five-point stencil over dense arrays. */
final class ArrayKernel implements Kernel {
  private static final int SIZE = 48;
  private static final double NANOS_PER_SWEEP = 2000;

  private double[][] plate = new double[SIZE][SIZE];
  private double[][] next = new double[SIZE][SIZE];
  private long sweeps;

  ArrayKernel(double seconds, Random random) {
    sweeps = Kernel.repetitions(seconds, NANOS_PER_SWEEP);
    for (int i = 0; i < SIZE; i++) {
      for (int j = 0; j < SIZE; j++) {
        plate[i][j] = random.nextDouble();
        next[i][j] = plate[i][j];
      }
    }
  }

  @Override
  public double compute(double input) {
    plate[SIZE / 2][SIZE / 2] = input;
    for (long sweep = 0; sweep < sweeps; sweep++) {
      for (int i = 1; i < SIZE - 1; i++) {
        for (int j = 1; j < SIZE - 1; j++) {
          next[i][j] =
              0.25 * (plate[i - 1][j] + plate[i + 1][j] + plate[i][j - 1] + plate[i][j + 1]);
        }
      }
      double[][] previous = plate;
      plate = next;
      next = previous;
    }
    return (plate[SIZE / 2][SIZE / 2] + plate[SIZE / 2][SIZE / 2 + 1]) / 2;
  }
}
