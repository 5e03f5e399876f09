package horizon.synthetic.legacy;

import horizon.synthetic.Work;
import java.util.Random;

/** The other synthetic models' arithmetic, which touches next to no memory. */
final class MathKernel implements Kernel {
  private Work work;
  private long state;

  MathKernel(double seconds, Random random) {
    work = Work.ofSeconds(seconds);
    state = random.nextLong();
  }

  @Override
  public double compute(double input) {
    state = work.applyTo(Work.mix(state, Double.doubleToLongBits(input)));
    return (double) (state >>> 11) * 0x1p-53;
  }
}
