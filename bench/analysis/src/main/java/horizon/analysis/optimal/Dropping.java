package horizon.analysis.optimal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Leaves out the events of insignificant cost (section 6.5.2).
 *
 * @param kept the indexes of the others, ascending
 * @param droppedWork the ticks of those left out
 */
public record Dropping(Problem whole, List<Integer> kept, long droppedWork) {
  /** Drops the smallest events, as long as they make up at most this share of the work. */
  public static Dropping of(Problem whole, double shareOfWork) {
    List<Integer> byCost =
        IntStream.range(0, whole.jobs().size())
            .boxed()
            .sorted(Comparator.comparingLong(index -> whole.jobs().get(index).cost()))
            .toList();
    double most = shareOfWork * (double) whole.work();
    long dropped = 0;
    int count = 0;
    while (count < byCost.size() - 1
        && dropped + whole.jobs().get(byCost.get(count)).cost() <= most) {
      dropped += whole.jobs().get(byCost.get(count++)).cost();
    }
    return new Dropping(whole, byCost.stream().skip(count).sorted().toList(), dropped);
  }

  public Problem rest() {
    return whole.only(kept);
  }

  public int droppedEvents() {
    return whole.jobs().size() - kept.size();
  }

  /** The whole problem's run time, if the dropped events spread evenly over the CPUs. */
  public double estimate(long runTimeOfRest) {
    return (double) runTimeOfRest + (double) droppedWork / whole.cpus();
  }

  /** How much longer it is if they all run one after another. */
  public double error() {
    return (double) droppedWork * (whole.cpus() - 1) / whole.cpus();
  }
}
