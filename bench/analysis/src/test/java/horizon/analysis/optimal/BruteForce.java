package horizon.analysis.optimal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Tries every order of starting and every choice of CPU, straight from the thesis's definitions.
 */
final class BruteForce {
  private final List<Job> jobs;
  private final Variant variant;
  private final long[] ends;
  private final long[] cpuFree;
  private final long[] loads;
  private final List<Integer> placed = new ArrayList<>();
  private long best = Long.MAX_VALUE;

  private BruteForce(Problem problem, Variant variant) {
    jobs = problem.jobs();
    this.variant = variant;
    ends = new long[jobs.size()];
    cpuFree = new long[variant == Variant.NO_CPUS ? 1 : problem.cpus()];
    loads = new long[cpuFree.length];
  }

  static long optimumOf(Problem problem, Variant variant) {
    var search = new BruteForce(problem, variant);
    search.extend(0);
    return search.best;
  }

  static boolean mustPrecede(List<Job> jobs, int first, int second) {
    return jobs.get(first).completion() < jobs.get(second).start()
        || jobs.get(second).links().contains(new Job.Link(first, 0));
  }

  static boolean shareUnit(Job one, Job other) {
    return !Collections.disjoint(one.units(), other.units());
  }

  private void extend(long length) {
    if (length >= best) {
      return;
    }
    if (placed.size() == jobs.size()) {
      best = length;
    }
    for (int job = 0; job < jobs.size(); job++) {
      long earliest = placed.contains(job) ? -1 : earliest(job);
      for (int cpu = 0; cpu < cpuFree.length && earliest >= 0; cpu++) {
        long cost = jobs.get(job).cost();
        long free = cpuFree[cpu];
        ends[job] = Math.max(earliest, variant == Variant.EXACT ? free : 0) + cost;
        cpuFree[cpu] = ends[job];
        loads[cpu] += cost;
        placed.add(job);
        long load = variant == Variant.NO_CPUS ? 0 : loads[cpu];
        extend(Math.max(length, Math.max(ends[job], load)));
        placed.remove(placed.size() - 1);
        loads[cpu] -= cost;
        cpuFree[cpu] = free;
      }
    }
  }

  /** Negative if another must be placed first. */
  private long earliest(int job) {
    long earliest = 0;
    for (int other = 0; other < jobs.size(); other++) {
      boolean precedes = mustPrecede(jobs, other, job);
      if (precedes && !placed.contains(other)) {
        return -1;
      }
      if (placed.contains(other) && (precedes || shareUnit(jobs.get(other), jobs.get(job)))) {
        earliest = Math.max(earliest, ends[other]);
      }
    }
    return earliest;
  }
}
