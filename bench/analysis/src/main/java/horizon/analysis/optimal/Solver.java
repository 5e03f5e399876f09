package horizon.analysis.optimal;

import com.google.ortools.Loader;
import com.google.ortools.util.Domain;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Solves a problem piece by piece.
 *
 * @param seconds the time limit for all pieces together
 * @param gap a piece counts as solved once it is this close to its bound, as a share of its length
 */
public record Solver(double seconds, double gap) {
  /** The solver cannot so much as begin in less. */
  private static final double LEAST_SECONDS = 0.01;

  /** The solver's native library cannot be had. */
  public static final class MissingException extends Exception {
    private static final long serialVersionUID = 1;

    MissingException(Throwable cause) {
      super(cause.toString(), cause);
    }
  }

  /** Must precede any solve. */
  public static void load() throws MissingException {
    try {
      Loader.loadNativeLibraries();
      // The loader keeps quiet about some failures.
      new Domain(0).delete();
    } catch (RuntimeException | LinkageError e) {
      throw new MissingException(e);
    }
  }

  public Solution solve(Problem problem, Variant variant) {
    return solve(problem.split(), variant);
  }

  /** The pieces run one after another. */
  Solution solve(List<Problem> pieces, Variant variant) {
    long deadline = System.nanoTime() + (long) (seconds * 1e9);
    List<Solution> solutions =
        new ArrayList<>(pieces.stream().map(piece -> Greedy.of(piece, variant)).toList());
    // Small pieces come first, since they leave their time to the others.
    List<Integer> open =
        IntStream.range(0, pieces.size())
            .boxed()
            .filter(piece -> solutions.get(piece).gap() > gap)
            .sorted(Comparator.comparingInt(piece -> pieces.get(piece).jobs().size()))
            .toList();
    double jobsLeft = open.stream().mapToInt(piece -> pieces.get(piece).jobs().size()).sum();
    for (int piece : open) {
      int jobs = pieces.get(piece).jobs().size();
      double secondsLeft = (double) (deadline - System.nanoTime()) / 1e9;
      if (secondsLeft < LEAST_SECONDS || Thread.currentThread().isInterrupted()) {
        break;
      }
      var program = new Program(pieces.get(piece), variant, solutions.get(piece));
      solutions.set(
          piece, program.solve(Math.max(LEAST_SECONDS, secondsLeft * jobs / jobsLeft), gap));
      jobsLeft -= jobs;
    }
    return joined(solutions);
  }

  private static Solution joined(List<Solution> solutions) {
    List<Long> begins = new ArrayList<>();
    long length = 0;
    long bound = 0;
    for (Solution solution : solutions) {
      for (long begin : solution.begins()) {
        begins.add(length + begin);
      }
      length += solution.length();
      bound += solution.bound();
    }
    return new Solution(begins, length, bound, solutions.size());
  }
}
