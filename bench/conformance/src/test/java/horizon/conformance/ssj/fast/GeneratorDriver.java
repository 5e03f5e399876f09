package horizon.conformance.ssj.fast;

import horizon.conformance.differential.Transcript;
import umontreal.ssj.rng.MRG32k3a;

/** Draws from SSJ's usual generator, starting at random states and at those near its limits. */
public final class GeneratorDriver {
  private static final long[] MODULI = {4294967087L, 4294944443L};

  private GeneratorDriver() {}

  public static void main(String[] arguments) {
    Transcript.play(arguments, GeneratorDriver::run);
  }

  private static void run(Transcript transcript) {
    MRG32k3a stream = new MRG32k3a();
    for (int start = 0; start < 200; start++) {
      long[] state = new long[6];
      for (int i = 0; i < state.length; i++) {
        long modulus = MODULI[i / 3];
        long[] choices = {0, 0, 1, modulus - 1, transcript.random.nextLong(modulus)};
        state[i] = choices[transcript.random.nextInt(choices.length)];
      }
      transcript.ask("draws", () -> drawFrom(stream, state, transcript.oneIn(4)));
    }
  }

  private static String drawFrom(MRG32k3a stream, long[] state, boolean isPrecise) {
    stream.setSeed(state);
    stream.increasedPrecision(isPrecise);
    long digest = 0;
    for (int draw = 0; draw < 200; draw++) {
      digest = 31 * digest + Double.doubleToRawLongBits(stream.nextDouble());
    }
    return digest + " " + stream;
  }
}
