package horizon.analysis.optimal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SolverTest {
  private static final int SEEDS = 30;
  private static final Solver EXHAUSTIVE = new Solver(600, 0);

  @BeforeAll
  static void load() throws Solver.MissingException {
    Solver.load();
  }

  /** Whole times, so that starts often meet completions exactly. */
  private static Problem random(int seed, int jobs, int units) {
    var random = new SplittableRandom(seed);
    List<Job> made = new ArrayList<>();
    double start = 0;
    for (int job = 0; job < jobs; job++) {
      start += random.nextInt(3);
      List<Job.Link> links =
          job > 0 && random.nextInt(20) == 0
              ? List.of(new Job.Link(random.nextInt(job), 0))
              : List.of();
      List<Integer> own = units == 0 ? List.of() : List.of(random.nextInt(units));
      made.add(new Job(0, start, start + random.nextInt(6), 1 + random.nextInt(30), own, links));
    }
    return new Problem(made, 2 + seed % 2);
  }

  @ParameterizedTest
  @EnumSource
  void itAgreesWithBruteForceSplitAndUnsplit(Variant variant) {
    int wereSplit = 0;
    int neededSolver = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = random(seed, 7, 4);
      long optimum = BruteForce.optimumOf(problem, variant);
      Solution whole = EXHAUSTIVE.solve(List.of(problem), variant);
      Solution split = EXHAUSTIVE.solve(problem, variant);
      // Relaxation 1 holds each piece to its load, which is stricter.
      long ofPieces =
          problem.split().stream().mapToLong(piece -> BruteForce.optimumOf(piece, variant)).sum();
      assertThat(whole.length()).as("seed %d", seed).isEqualTo(optimum).isEqualTo(whole.bound());
      assertThat(split.length())
          .as("seed %d, split", seed)
          .isEqualTo(variant == Variant.OVERLOADED_CPUS ? ofPieces : optimum)
          .isEqualTo(split.bound());
      assertFeasible(problem, split, variant);
      wereSplit += split.pieces() > 1 ? 1 : 0;
      neededSolver += Greedy.of(problem, variant).length() > optimum ? 1 : 0;
    }
    assertThat(wereSplit).isGreaterThan(1);
    assertThat(neededSolver).isGreaterThan(1);
  }

  private static void assertFeasible(Problem problem, Solution solution, Variant variant) {
    List<Job> jobs = problem.jobs();
    List<Long> begins = solution.begins();
    List<Integer> cpus = solution.cpus(problem);
    for (int one = 0; one < jobs.size(); one++) {
      long end = begins.get(one) + jobs.get(one).cost();
      assertThat(end).isLessThanOrEqualTo(solution.length());
      assertThat(variant != Variant.EXACT || cpus.get(one) < problem.cpus()).isTrue();
      for (int other = one + 1; other < jobs.size(); other++) {
        boolean isBefore = end <= begins.get(other);
        boolean isApart = isBefore || begins.get(other) + jobs.get(other).cost() <= begins.get(one);
        boolean shares =
            cpus.get(one).equals(cpus.get(other))
                || BruteForce.shareUnit(jobs.get(one), jobs.get(other));
        assertThat(isBefore || !BruteForce.mustPrecede(jobs, one, other)).isTrue();
        assertThat(isApart || !shares).isTrue();
      }
    }
  }

  @Test
  void withNoTimeItStillGivesAScheduleAndItsGap() {
    Problem problem = random(2, 400, 30);
    Solution solution = new Solver(0, 0).solve(problem, Variant.EXACT);
    assertFeasible(problem, solution, Variant.EXACT);
    assertThat(solution.bound()).isGreaterThanOrEqualTo(problem.work() / problem.cpus());
    assertThat(solution.gap()).isStrictlyBetween(0.0, 0.3);
  }

  @Test
  void droppingSmallEventsStaysWithinItsBound() {
    int dropped = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      List<Job> unlinked =
          random(seed, 6, 0).jobs().stream()
              .map(
                  job ->
                      new Job(0, job.start(), job.completion(), job.cost(), List.of(), List.of()))
              .toList();
      var problem = new Problem(unlinked, 2);
      Dropping dropping = Dropping.of(problem, 0.15);
      long rest = BruteForce.optimumOf(dropping.rest(), Variant.EXACT);
      assertThat((double) dropping.droppedWork()).isLessThanOrEqualTo(0.15 * problem.work());
      assertThat((double) BruteForce.optimumOf(problem, Variant.EXACT))
          .isBetween((double) rest, dropping.estimate(rest) + dropping.error());
      dropped += dropping.droppedEvents();
    }
    assertThat(dropped).isGreaterThan(SEEDS);
  }

  @Test
  void aJobMayBeginBeforeItsSourceEndsByItsLead() {
    var source = new Job(0, 0, 1, 10, List.of(), List.of());
    var user = new Job(0, 0, 1, 10, List.of(), List.of(new Job.Link(0, 7)));
    assertThat(EXHAUSTIVE.solve(new Problem(List.of(source, user), 2), Variant.EXACT).length())
        .isEqualTo(13);
  }

  @Test
  void runsDoNotOverlapThoughTheirClocksDo() {
    var first = new Job(0, 5, 9, 10, List.of(), List.of());
    var second = new Job(1, 0, 9, 10, List.of(), List.of());
    assertThat(EXHAUSTIVE.solve(new Problem(List.of(first, second), 2), Variant.EXACT).length())
        .isEqualTo(20);
  }
}
