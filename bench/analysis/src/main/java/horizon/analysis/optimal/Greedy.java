package horizon.analysis.optimal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A first schedule for the solver to improve, and a first bound. */
final class Greedy {
  private Greedy() {}

  /** The better of starting jobs in the trace's order and in that of their completions. */
  static Solution of(Problem problem, Variant variant) {
    if (variant == Variant.OVERLOADED_CPUS) {
      Solution path = of(problem, Variant.NO_CPUS);
      long[] loads = new long[problem.cpus()];
      spread(problem, loads);
      long length = Math.max(path.length(), Arrays.stream(loads).max().orElseThrow());
      return new Solution(path.begins(), length, of(problem, Variant.EXACT).bound(), 1);
    }
    List<Job> jobs = problem.jobs();
    var cuts = new Cuts(jobs);
    int cpus = variant == Variant.NO_CPUS ? jobs.size() : problem.cpus();
    List<Integer> inOrder = IntStream.range(0, jobs.size()).boxed().toList();
    long bound = bound(jobs, cuts, cpus);
    Solution best = place(jobs, cuts, cpus, inOrder, bound);
    if (jobs.stream().allMatch(job -> job.links().isEmpty())) {
      Comparator<Integer> urgentFirst =
          Comparator.<Integer>comparingInt(job -> cuts.after[job])
              .thenComparingInt(job -> cuts.before[job])
              .thenComparingLong(job -> -jobs.get(job).cost());
      Solution other =
          place(jobs, cuts, cpus, inOrder.stream().sorted(urgentFirst).toList(), bound);
      best = other.length() < best.length() ? other : best;
    }
    return best;
  }

  /** Gives each job, longest first, to the CPU with the least load, and returns their CPUs. */
  static int[] spread(Problem problem, long[] loads) {
    List<Job> jobs = problem.jobs();
    int[] cpus = new int[jobs.size()];
    Comparator<Integer> longestFirst = Comparator.comparingLong(job -> -jobs.get(job).cost());
    for (int job : IntStream.range(0, cpus.length).boxed().sorted(longestFirst).toList()) {
      for (int cpu = 1; cpu < loads.length; cpu++) {
        cpus[job] = loads[cpu] < loads[cpus[job]] ? cpu : cpus[job];
      }
      loads[cpus[job]] += jobs.get(job).cost();
    }
    return cpus;
  }

  /** The order has each job after all that precede it. */
  private static Solution place(
      List<Job> jobs, Cuts cuts, int cpus, List<Integer> order, long bound) {
    Long[] begins = new Long[jobs.size()];
    long[] cutTimes = new long[cuts.count];
    long[] freeFrom = new long[Math.min(cpus, jobs.size())];
    Map<Integer, Long> unitFreeFrom = new HashMap<>();
    for (int index : order) {
      Job job = jobs.get(index);
      long begin = Math.max(cutTimes[cuts.before[index]], freeFrom[0]);
      for (int unit : job.units()) {
        begin = Math.max(begin, unitFreeFrom.getOrDefault(unit, 0L));
      }
      for (Job.Link link : job.links()) {
        begin =
            Math.max(begin, begins[link.source()] + jobs.get(link.source()).cost() - link.lead());
      }
      long end = begin + job.cost();
      int cpu = 0;
      while (cpu + 1 < freeFrom.length && freeFrom[cpu + 1] <= begin) {
        cpu++;
      }
      freeFrom[cpu] = end;
      Arrays.sort(freeFrom);
      job.units().forEach(unit -> unitFreeFrom.put(unit, end));
      for (int cut = cuts.after[index]; cut < cuts.count && cutTimes[cut] < end; cut++) {
        cutTimes[cut] = end;
      }
      begins[index] = begin;
    }
    return new Solution(List.of(begins), cutTimes[cuts.count - 1], bound, 1);
  }

  /** The longer of the critical path and an equal share of the work. */
  private static long bound(List<Job> jobs, Cuts cuts, int cpus) {
    List<Job> withoutUnits = new ArrayList<>();
    long work = 0;
    for (Job job : jobs) {
      withoutUnits.add(
          new Job(job.run(), job.start(), job.completion(), job.cost(), List.of(), job.links()));
      work += job.cost();
    }
    List<Integer> inOrder = IntStream.range(0, jobs.size()).boxed().toList();
    return Math.max(
        place(withoutUnits, cuts, jobs.size(), inOrder, 0).length(), (work + cpus - 1) / cpus);
  }
}
