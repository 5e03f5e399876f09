package horizon.conformance.differential;

import java.lang.reflect.InvocationTargetException;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Consumer;

/**
 * The answers that a part of a host gives to one seed's random operations. It prints digests of
 * them, which two JVMs must agree on; with {@code -Dconformance.verbose=true}, each answer.
 */
public final class Transcript {
  static final String VERBOSE = "conformance.verbose";
  static final String MET = "met ";
  static final String STAND_IN = "answered by the stand-in: ";

  private static final int ANSWERS_PER_LINE = Boolean.getBoolean(VERBOSE) ? 1 : 2000;
  private static final Map<String, Integer> CASES = new TreeMap<>();
  private static long allAnswers;
  private static long standInAnswers;

  public final SplittableRandom random;
  private final int seed;
  private int answers;
  private long digest;

  private Transcript(int seed) {
    this.seed = seed;
    random = new SplittableRandom(seed);
  }

  /** Runs a driver for the seeds that the arguments give: the first, and how many. */
  public static void play(String[] arguments, Consumer<Transcript> driver) {
    int first = Integer.parseInt(arguments[0]);
    for (int seed = first; seed < first + Integer.parseInt(arguments[1]); seed++) {
      Transcript transcript = new Transcript(seed);
      driver.accept(transcript);
      transcript.print("end");
    }
    CASES.forEach((name, count) -> System.out.println(MET + name + ": " + count));
    System.err.println(STAND_IN + (double) standInAnswers / allAnswers);
  }

  /** Notes what an operation returns or throws. */
  public void ask(String operation, Callable<?> call) {
    Object answer;
    try {
      answer = call.call();
    } catch (Exception e) {
      Throwable thrown = e instanceof InvocationTargetException ? e.getCause() : e;
      answer = thrown.getClass().getName();
      met(thrown.getClass().getSimpleName());
    }
    String text = operation + " " + answer;
    digest = digest * 0x100000001b3L + text.hashCode();
    allAnswers++;
    if (++answers % ANSWERS_PER_LINE == 0) {
      print(text.substring(0, Math.min(text.length(), 200)));
    }
  }

  /** Counts a case that the operations are meant to bring about. */
  public void met(String name) {
    CASES.merge(name, 1, Integer::sum);
  }

  /** Says whether it was the agent's stand-in that gave the latest answer. */
  public void cameFromStandIn(boolean did) {
    standInAnswers += did ? 1 : 0;
  }

  public boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }

  public int oneOf(int... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private void print(String latest) {
    System.out.printf("seed %d, answer %d, digest %016x: %s%n", seed, answers, digest, latest);
  }
}
