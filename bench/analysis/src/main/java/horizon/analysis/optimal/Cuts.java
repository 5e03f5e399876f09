package horizon.analysis.optimal;

import java.util.ArrayList;
import java.util.List;

/**
 * The precedences of a problem in linear size. A <em>cut</em> is a moment of the schedule that
 * stands for a simulated time: all jobs that complete before that have ended, and none that starts
 * after it has begun. Cut zero is the beginning, and the last is the end.
 */
final class Cuts {
  final int count;

  /** For each job, the last cut before it and the first after it. */
  final int[] before;

  final int[] after;

  Cuts(List<Job> jobs) {
    before = new int[jobs.size()];
    after = new int[jobs.size()];
    List<Integer> open = new ArrayList<>();
    int cut = 0;
    for (int next = 0; next < jobs.size(); next++) {
      Job job = jobs.get(next);
      List<Integer> ended = open.stream().filter(other -> jobs.get(other).precedes(job)).toList();
      cut += ended.isEmpty() ? 0 : 1;
      for (int other : ended) {
        after[other] = cut;
      }
      open.removeIf(other -> jobs.get(other).precedes(job));
      before[next] = cut;
      open.add(next);
    }
    for (int other : open) {
      after[other] = cut + 1;
    }
    count = cut + 2;
  }
}
