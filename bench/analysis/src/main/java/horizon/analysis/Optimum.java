package horizon.analysis;

import horizon.analysis.optimal.Dropping;
import horizon.analysis.optimal.Job;
import horizon.analysis.optimal.Problem;
import horizon.analysis.optimal.Solution;
import horizon.analysis.optimal.Solver;
import horizon.analysis.optimal.Variant;
import horizon.analysis.replay.Graph;
import horizon.analysis.replay.Mode;
import horizon.analysis.replay.Schedule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The best schedule of an excerpt, with no overheads. Times are nanoseconds.
 *
 * @param schedule of the events that were not dropped
 * @param nanos its length, with an equal share of the dropped events
 * @param gap the schedule is at most this share longer than the optimum
 * @param droppingError how much longer the dropped events could make it
 * @param overloadedNanos the bound from relaxation 1
 * @param criticalPathNanos the bound from relaxation 2
 * @param mostAtOnce the most events that run at once under relaxation 2
 */
public record Optimum(
    Schedule schedule,
    double nanos,
    double gap,
    int pieces,
    int droppedEvents,
    double droppingError,
    double overloadedNanos,
    double criticalPathNanos,
    int mostAtOnce,
    double solveSeconds) {

  /** As in the thesis. */
  private static final double GAP = 0.001;

  private static final double TICKS_PER_MEAN_EVENT = 1000;
  private static final double DROPPED_WORK = 0.02;

  /** Dropping fewer is not worth its error. */
  private static final double LEAST_DROPPED_EVENTS = 0.25;

  private static final double RELAXATIONS_SHARE = 0.1;

  static Optimum of(Graph graph, int cpus, double seconds) throws Solver.MissingException {
    Solver.load();
    long began = System.nanoTime();
    double tick = Math.max(1, graph.handlerNanos() / graph.nodes().size() / TICKS_PER_MEAN_EVENT);
    Problem whole = problemOf(graph, cpus, tick);
    Dropping dropping = Dropping.of(whole, DROPPED_WORK);
    if (dropping.droppedEvents() < LEAST_DROPPED_EVENTS * whole.jobs().size()) {
      dropping = Dropping.of(whole, 0);
    }
    Problem problem = dropping.rest();
    var quick = new Solver(seconds * RELAXATIONS_SHARE, GAP);
    Solution overloaded = quick.solve(problem, Variant.OVERLOADED_CPUS);
    Solution unlimited = quick.solve(problem, Variant.NO_CPUS);
    Solution exact = new Solver(seconds - secondsSince(began), GAP).solve(problem, Variant.EXACT);
    return new Optimum(
        scheduleOf(exact, dropping, tick),
        tick * dropping.estimate(exact.length()),
        exact.gap(),
        exact.pieces(),
        dropping.droppedEvents(),
        tick * dropping.error(),
        tick * overloaded.bound(),
        tick * unlimited.bound(),
        Collections.max(unlimited.cpus(problem)) + 1,
        secondsSince(began));
  }

  private static double secondsSince(long began) {
    return (double) (System.nanoTime() - began) / 1e9;
  }

  private static Problem problemOf(Graph graph, int cpus, double tick) {
    List<Job> jobs = new ArrayList<>();
    int run = 0;
    double latestStart = Double.NEGATIVE_INFINITY;
    for (Graph.Node node : graph.nodes()) {
      long cost = Math.max(1, Math.round(node.event().nanos() / tick));
      run += node.beginsRun() || !(node.event().start() >= latestStart) ? 1 : 0;
      latestStart = node.event().start();
      boolean hasBarrier = graph.mode() != Mode.OPTIMISTIC;
      jobs.add(
          new Job(
              run,
              node.event().start(),
              hasBarrier ? node.completion() : Double.POSITIVE_INFINITY,
              cost,
              node.units().stream().distinct().toList(),
              linksOf(graph, jobs, node, cost)));
    }
    return new Problem(jobs, cpus);
  }

  /** Nothing runs before it is scheduled, and the guard adds what the events really share. */
  private static List<Job.Link> linksOf(
      Graph graph, List<Job> earlier, Graph.Node node, long cost) {
    List<Job.Link> links = new ArrayList<>();
    boolean isOptimistic = graph.mode() == Mode.OPTIMISTIC;
    if (node.parent() >= 0 && earlier.get(node.parent()).completion() >= node.event().start()) {
      links.add(new Job.Link(node.parent(), 0));
    }
    for (Graph.Gate gate : node.gates()) {
      int source = gate.source() == Graph.TURN && isOptimistic ? earlier.size() - 1 : gate.source();
      if (source >= 0 && !gate.isDraw()) {
        links.add(new Job.Link(source, (long) Math.ceil(gate.share() * (double) cost)));
      }
    }
    return links;
  }

  private static Schedule scheduleOf(Solution solution, Dropping dropping, double tick) {
    var schedule = new Schedule(dropping.whole().jobs().size());
    Problem problem = dropping.rest();
    List<Integer> cpus = solution.cpus(problem);
    for (int job = 0; job < cpus.size(); job++) {
      double begin = tick * solution.begins().get(job);
      schedule.put(
          dropping.kept().get(job),
          cpus.get(job),
          begin,
          begin + tick * problem.jobs().get(job).cost());
    }
    return schedule;
  }

  /** How much longer than it another schedule of the same events is, as a share. */
  public double distanceOf(Schedule other) {
    return other.length() / nanos - 1;
  }
}
