package horizon.analysis.optimal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The best schedule that was found, in ticks.
 *
 * @param bound no schedule is shorter
 * @param pieces into how many the problem was split
 */
public record Solution(List<Long> begins, long length, long bound, int pieces) {
  /** How far from the optimum it can be at most, as a share of its length. */
  public double gap() {
    return length == 0 ? 0 : (double) (length - bound) / (double) length;
  }

  /** Gives each job the first CPU that is free, and so uses as few as run at once. */
  public List<Integer> cpus(Problem problem) {
    Integer[] cpus = new Integer[begins.size()];
    List<Long> freeFrom = new ArrayList<>();
    for (int job :
        IntStream.range(0, cpus.length)
            .boxed()
            .sorted(Comparator.comparing(begins::get))
            .toList()) {
      int cpu = 0;
      while (cpu < freeFrom.size() && freeFrom.get(cpu) > begins.get(job)) {
        cpu++;
      }
      if (cpu == freeFrom.size()) {
        freeFrom.add(0L);
      }
      freeFrom.set(cpu, begins.get(job) + problem.jobs().get(job).cost());
      cpus[job] = cpu;
    }
    return List.of(cpus);
  }
}
