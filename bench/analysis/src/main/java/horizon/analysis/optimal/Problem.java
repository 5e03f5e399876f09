package horizon.analysis.optimal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The input of the thesis's scheduling problem (definition 15).
 *
 * @param jobs in the order of their starts
 */
public record Problem(List<Job> jobs, int cpus) {
  public long work() {
    return jobs.stream().mapToLong(Job::cost).sum();
  }

  /** Cuts it wherever no event overlaps a later one. The pieces' optima add up (theorem 2). */
  public List<Problem> split() {
    List<Problem> pieces = new ArrayList<>();
    int from = 0;
    int longest = 0;
    for (int next = 1; next <= jobs.size(); next++) {
      if (longest < from || jobs.get(next - 1).completion() > jobs.get(longest).completion()) {
        longest = next - 1;
      }
      if (next == jobs.size() || jobs.get(longest).precedes(jobs.get(next))) {
        pieces.add(only(IntStream.range(from, next).boxed().toList()));
        from = next;
      }
    }
    return pieces;
  }

  /** The problem of the jobs at these ascending indexes. */
  public Problem only(List<Integer> indexes) {
    List<Job> kept = new ArrayList<>();
    for (int index : indexes) {
      Job job = jobs.get(index);
      List<Job.Link> links =
          job.links().stream()
              .map(
                  link ->
                      new Job.Link(Collections.binarySearch(indexes, link.source()), link.lead()))
              .filter(link -> link.source() >= 0)
              .toList();
      kept.add(new Job(job.run(), job.start(), job.completion(), job.cost(), job.units(), links));
    }
    return new Problem(kept, cpus);
  }
}
