package horizon.lte.traffic;

import horizon.lte.random.RandomStream;

/**
 * One direction of a call. Talk and silence alternate, each 2 s long on average. Talk sends 40
 * bytes every 20 ms, and silence a descriptor of 15 bytes every 160 ms.
 */
public final class VoiceSource implements Source {
  private static final int SPEECH_BITS = 40 * Byte.SIZE;
  private static final int SPEECH_GAP_MICROS = 20_000;
  private static final int SILENCE_BITS = 15 * Byte.SIZE;
  private static final int SILENCE_GAP_MICROS = 160_000;
  private static final double MEAN_SPELL_MICROS = 2e6;

  private final RandomStream random;
  private boolean talking;
  private long arrivalMicros;

  public VoiceSource(RandomStream random) {
    this.random = random;
    talking = random.uniform() < 0.5;
    arrivalMicros = random.below(gapMicros());
  }

  @Override
  public long nextArrivalMicros() {
    return arrivalMicros;
  }

  @Override
  public int takePacketBits() {
    int bits = talking ? SPEECH_BITS : SILENCE_BITS;
    arrivalMicros += gapMicros();
    if (random.uniform() < gapMicros() / MEAN_SPELL_MICROS) {
      talking = !talking;
    }
    return bits;
  }

  private int gapMicros() {
    return talking ? SPEECH_GAP_MICROS : SILENCE_GAP_MICROS;
  }
}
