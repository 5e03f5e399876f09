package horizon.analysis.optimal;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The thesis's program for one piece. It has the same feasible schedules, but says so with the
 * solver's own constraints in place of a variable and a large constant for each pair of events.
 */
final class Program {
  /** The redundant bounds on work span no more cuts, but for those from an end. */
  private static final int LONGEST_SPAN = 24;

  private final CpModel model = new CpModel();
  private final Problem problem;
  private final List<Job> jobs;
  private final Solution first;
  private final Cuts cuts;
  private final List<IntVar> begins = new ArrayList<>();
  private final List<IntervalVar> intervals = new ArrayList<>();
  private final List<IntVar> cutTimes = new ArrayList<>();
  private final IntVar length;

  /** Takes a feasible schedule, which it can only improve on. */
  Program(Problem problem, Variant variant, Solution first) {
    this.problem = problem;
    this.first = first;
    jobs = problem.jobs();
    cuts = new Cuts(jobs);
    for (int cut = 0; cut < cuts.count - 1; cut++) {
      cutTimes.add(model.newIntVar(0, cut == 0 ? 0 : first.length(), ""));
    }
    length = model.newIntVar(first.bound(), first.length(), "");
    cutTimes.add(length);
    for (int job = 0; job < jobs.size(); job++) {
      long cost = jobs.get(job).cost();
      begins.add(model.newIntVar(0, first.length() - cost, ""));
      intervals.add(model.newFixedSizeIntervalVar(begins.get(job), cost, ""));
    }
    addPrecedences();
    addUnits();
    switch (variant) {
      case EXACT -> addCpus();
      case OVERLOADED_CPUS -> addLoads();
      case NO_CPUS -> {}
    }
    addHints();
    model.minimize(length);
  }

  /** Constraints 6.2 and 6.7. */
  private void addPrecedences() {
    for (int cut = 1; cut < cuts.count; cut++) {
      model.addLessOrEqual(cutTimes.get(cut - 1), cutTimes.get(cut));
    }
    for (int job = 0; job < jobs.size(); job++) {
      model.addLessOrEqual(cutTimes.get(cuts.before[job]), begins.get(job));
      model.addLessOrEqual(endOf(job, 0), cutTimes.get(cuts.after[job]));
      for (Job.Link link : jobs.get(job).links()) {
        model.addLessOrEqual(endOf(link.source(), link.lead()), begins.get(job));
      }
    }
  }

  private LinearExpr endOf(int job, long less) {
    return LinearExpr.affine(begins.get(job), 1, jobs.get(job).cost() - less);
  }

  /** Constraints 6.5 and 6.6. */
  private void addUnits() {
    Map<Integer, List<IntervalVar>> byUnit = new TreeMap<>();
    for (int job = 0; job < jobs.size(); job++) {
      for (int unit : jobs.get(job).units()) {
        byUnit.computeIfAbsent(unit, key -> new ArrayList<>()).add(intervals.get(job));
      }
    }
    byUnit.values().stream().filter(own -> own.size() > 1).forEach(model::addNoOverlap);
  }

  /** Constraints 6.1, 6.3 and 6.4. The CPUs are alike, so it is enough to count them. */
  private void addCpus() {
    CumulativeConstraint running = model.addCumulative(problem.cpus());
    intervals.forEach(interval -> running.addDemand(interval, 1));
    // The work between two cuts must fit there. This is implied, and gives a far better bound.
    for (int from = 0; from < cuts.count; from++) {
      long[] endingAt = new long[cuts.count];
      for (int job = 0; job < jobs.size(); job++) {
        endingAt[cuts.after[job]] += cuts.before[job] >= from ? jobs.get(job).cost() : 0;
      }
      long work = 0;
      for (int to = from + 1; to < cuts.count; to++) {
        work += endingAt[to];
        if (endingAt[to] > 0 && (to - from <= LONGEST_SPAN || from == 0 || to == cuts.count - 1)) {
          long least = (work + problem.cpus() - 1) / problem.cpus();
          model.addLessOrEqual(LinearExpr.affine(cutTimes.get(from), 1, least), cutTimes.get(to));
        }
      }
    }
  }

  /** Constraint 6.1, and the one that relaxation 1 puts in the place of 6.3 and 6.4. */
  private void addLoads() {
    List<LinearExprBuilder> loads = new ArrayList<>();
    for (int cpu = 0; cpu < Math.min(problem.cpus(), jobs.size()); cpu++) {
      loads.add(LinearExpr.newBuilder());
    }
    int[] hinted = Greedy.spread(problem, new long[loads.size()]);
    for (int job = 0; job < jobs.size(); job++) {
      BoolVar[] runsOn = new BoolVar[loads.size()];
      for (int cpu = 0; cpu < runsOn.length; cpu++) {
        runsOn[cpu] = model.newBoolVar("");
        model.addHint(runsOn[cpu], hinted[job] == cpu);
        loads.get(cpu).addTerm(runsOn[cpu], jobs.get(job).cost());
      }
      model.addExactlyOne(runsOn);
    }
    loads.forEach(load -> model.addLessOrEqual(load, length));
  }

  private void addHints() {
    long[] hinted = new long[cuts.count];
    for (int job = 0; job < jobs.size(); job++) {
      long begin = first.begins().get(job);
      model.addHint(begins.get(job), begin);
      hinted[cuts.after[job]] = Math.max(hinted[cuts.after[job]], begin + jobs.get(job).cost());
    }
    for (int cut = 0; cut < cuts.count; cut++) {
      hinted[cut] = Math.max(hinted[cut], hinted[Math.max(0, cut - 1)]);
      model.addHint(cutTimes.get(cut), cut == cuts.count - 1 ? first.length() : hinted[cut]);
    }
  }

  Solution solve(double seconds, double gap) {
    var solver = new CpSolver();
    solver
        .getParameters()
        .setMaxTimeInSeconds(seconds)
        .setRelativeGapLimit(gap)
        .setNumWorkers(Math.max(2, Math.min(Runtime.getRuntime().availableProcessors(), 8)))
        // One search shortens the schedule and one raises the bound. Linear programs slow both.
        .addSubsolvers("quick_restart_no_lp")
        .addSubsolvers("objective_lb_search_no_lp")
        .setNumFullSubsolvers(2)
        // Its own handler would take Ctrl-C from the JVM.
        .setCatchSigintSignal(false);
    CpSolverStatus status = solver.solve(model);
    if (status == CpSolverStatus.UNKNOWN) {
      return first;
    }
    if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
      throw new IllegalStateException("the solver finds a feasible program " + status);
    }
    return new Solution(
        begins.stream().map(solver::value).toList(),
        solver.value(length),
        Math.max(first.bound(), Math.round(solver.bestObjectiveBound())),
        1);
  }
}
