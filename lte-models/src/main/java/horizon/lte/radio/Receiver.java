package horizon.lte.radio;

import horizon.lte.random.RandomStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A terminal's radio: its links to the cells around it, and the SINR that results.
 *
 * <p>A symbol carries log2(1 + SINR / gap) bits, where the gap is what a real code loses against
 * Shannon's bound. Powers are relative to the noise.
 */
public final class Receiver {
  /** The serving cell and two rings of neighbours. Cells further off are left out. */
  private static final int MAX_LINKS = 19;

  private static final int SERVING_LINK = 0;
  private static final double CODING_GAP = Decibels.toRatio(2);

  /** 64-QAM carries six bits a symbol, however good the channel is. */
  private static final double LARGEST_CONSTELLATION = 64;

  private static final double LN_2 = StrictMath.log(2);

  private final int[] cellOfLink;
  private final Fading fading;
  private final int pilotsPerBlock;

  /** For each CQI, the least product of 1 + SINR / gap over a block's pilots: saves the logs. */
  private final double[] leastProduct = new double[Cqi.MAX + 1];

  private final double[] signal;
  private final double[] noiseAndInterference;

  /**
   * Creates a receiver that is served by the nearest of the sites.
   *
   * @param dopplerCyclesPerStep the greatest Doppler shift times the time between two advances
   */
  public Receiver(
      Position position,
      List<Position> sites,
      ChannelModel model,
      double dopplerCyclesPerStep,
      RandomStream random) {
    cellOfLink = nearestFirst(position, sites);
    double[] meanSnr = new double[cellOfLink.length];
    for (int link = 0; link < meanSnr.length; link++) {
      meanSnr[link] = LinkBudget.meanSnr(position.distanceTo(sites.get(cellOfLink[link])));
    }
    fading = new Fading(model, meanSnr, dopplerCyclesPerStep, random);
    pilotsPerBlock = model.pilotsPerBlock();
    for (int cqi = 0; cqi <= Cqi.MAX; cqi++) {
      leastProduct[cqi] = StrictMath.pow(2, Cqi.bitsPerSymbol(cqi) * pilotsPerBlock);
    }
    signal = new double[model.pilots()];
    noiseAndInterference = new double[model.pilots()];
  }

  /** Moves the channel on to the next downlink TTI. */
  public void advance() {
    fading.advance();
  }

  /**
   * Measures the pilots. Every cell always sends them, so this is the channel under full load.
   *
   * @param correction a factor on the measured SINR
   */
  public ChannelQuality measure(double correction) {
    Arrays.fill(signal, 0);
    Arrays.fill(noiseAndInterference, 1);
    for (int link = 0; link < cellOfLink.length; link++) {
      fading.addPilotPower(link, link == SERVING_LINK ? signal : noiseAndInterference);
    }
    return quantise(correction / CODING_GAP);
  }

  /** Returns the most bits that can be decoded from the set of blocks in this TTI. */
  public double capacityBits(long blocks, Occupancy occupancy) {
    double nats = 0;
    for (long rest = blocks; rest != 0; rest &= rest - 1) {
      int first = Long.numberOfTrailingZeros(rest) * Carrier.SUBCARRIERS_PER_BLOCK;
      double product = 1;
      for (int i = 0; i < Carrier.SUBCARRIERS_PER_BLOCK; i++) {
        product *= Math.min(1 + sinr(first + i, occupancy) / CODING_GAP, LARGEST_CONSTELLATION);
      }
      nats += StrictMath.log(product);
    }
    return nats / LN_2 * Carrier.DATA_SYMBOLS;
  }

  /** Only the cells that transmit on the subcarrier's block interfere. */
  double sinr(int subcarrier, Occupancy occupancy) {
    int block = subcarrier / Carrier.SUBCARRIERS_PER_BLOCK;
    double disturbance = 1;
    for (int link = SERVING_LINK + 1; link < cellOfLink.length; link++) {
      if (occupancy.transmits(cellOfLink[link], block)) {
        disturbance += fading.power(link, subcarrier);
      }
    }
    return fading.power(SERVING_LINK, subcarrier) / disturbance;
  }

  private ChannelQuality quantise(double sinrFactor) {
    byte[] cqi = new byte[Carrier.BLOCKS];
    for (int block = 0; block < cqi.length; block++) {
      double product = 1;
      for (int pilot = block * pilotsPerBlock; pilot < (block + 1) * pilotsPerBlock; pilot++) {
        product *= 1 + sinrFactor * signal[pilot] / noiseAndInterference[pilot];
      }
      cqi[block] = (byte) highestCqi(product);
    }
    return new ChannelQuality(cqi);
  }

  private int highestCqi(double product) {
    int cqi = 0;
    for (int step = (Cqi.MAX + 1) / 2; step > 0; step /= 2) {
      cqi += product >= leastProduct[cqi + step] ? step : 0;
    }
    return cqi;
  }

  private static int[] nearestFirst(Position position, List<Position> sites) {
    List<Integer> cells = new ArrayList<>();
    for (int cell = 0; cell < sites.size(); cell++) {
      cells.add(cell);
    }
    cells.sort(Comparator.comparingDouble(cell -> position.distanceTo(sites.get(cell))));
    return cells.stream().limit(MAX_LINKS).mapToInt(Integer::intValue).toArray();
  }
}
