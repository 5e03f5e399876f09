package horizon.lte.traffic;

import horizon.lte.random.RandomStream;

/** Data traffic: Poisson arrivals, with sizes that are uniform from 40 to 360 bytes. */
public final class PoissonSource implements Source {
  private static final int MIN_BYTES = 40;
  private static final int MAX_BYTES = 360;

  private final RandomStream random;
  private final double meanGapMicros;
  private double arrivalMicros;

  public PoissonSource(double kilobitsPerSecond, RandomStream random) {
    this.random = random;
    double meanBits = Byte.SIZE * (MIN_BYTES + MAX_BYTES) / 2.0;
    meanGapMicros = 1000 * meanBits / kilobitsPerSecond;
    arrivalMicros = random.exponential(meanGapMicros);
  }

  @Override
  public long nextArrivalMicros() {
    return (long) arrivalMicros;
  }

  @Override
  public int takePacketBits() {
    arrivalMicros += random.exponential(meanGapMicros);
    return Byte.SIZE * (MIN_BYTES + random.below(MAX_BYTES - MIN_BYTES + 1));
  }
}
