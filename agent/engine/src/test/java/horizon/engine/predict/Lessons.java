package horizon.engine.predict;

import java.util.SplittableRandom;

/** Events to teach a heuristic, and to ask it about. */
final class Lessons {
  private Lessons() {}

  static Events none() {
    return new Events();
  }

  static Events one(Kind kind, double delay) {
    return new Events().add(kind, delay);
  }

  static void repeat(int times, Heuristic heuristic, Kind retired, Events successors) {
    for (int i = 0; i < times; i++) {
      heuristic.learn(retired, successors);
    }
  }

  /** Two types on eight units, with branches, cycles, and zero, constant and random delays. */
  static final class RandomModel {
    private static final int KINDS = 16;

    final Kinds kinds = new Kinds();
    private final long seed;

    RandomModel(long seed) {
      this.seed = seed;
      for (int index = 0; index < KINDS; index++) {
        kinds.of(index % 2, index / 2);
      }
    }

    /** Teaches the same each time. */
    <H extends Heuristic> H teach(H heuristic) {
      var random = new SplittableRandom(seed);
      int[] targets = random.ints(2 * KINDS, 0, KINDS).toArray();
      for (int event = 0; event < 200 * KINDS; event++) {
        Kind retired = anyKind(random);
        var successors = new Events();
        for (int edge = 2 * retired.index(); edge < 2 * retired.index() + 2; edge++) {
          if (random.nextDouble() < (edge % 2 == 0 ? 0.7 : 0.1)) {
            successors.add(kinds.get(targets[edge]), delay(edge, random));
          }
        }
        heuristic.learn(retired, successors);
      }
      return heuristic;
    }

    private static double delay(int edge, SplittableRandom random) {
      return switch (edge % 5) {
        case 0 -> 0;
        case 1 -> 1.5;
        case 2 -> random.nextDouble(0.5, 3);
        case 3 -> 1 + random.nextInt(3);
        default -> 4 * random.nextExponential();
      };
    }

    Kind anyKind(SplittableRandom random) {
      return kinds.get(random.nextInt(KINDS));
    }

    /** Asks the same each time, and returns a "y" or an "n" for each answer. */
    String decisions(Heuristic heuristic, int requests) {
      var random = new SplittableRandom(~seed);
      var answers = new StringBuilder();
      for (int index = 0; index < KINDS; index++) {
        heuristic.started(kinds.get(index));
      }
      while (answers.length() < requests) {
        var unfinished = new Events();
        for (int left = random.nextInt(1, 4); left > 0; left--) {
          unfinished.add(anyKind(random), Math.pow(2, random.nextDouble(-2, 4)));
        }
        double threshold = Math.pow(random.nextDouble(0.05, 1), 2);
        heuristic.started(anyKind(random));
        answers.append(heuristic.admits(anyKind(random), unfinished, threshold) ? 'y' : 'n');
      }
      return answers.toString();
    }
  }
}
