package horizon.synthetic.legacy;

/** What all nodes share. The sum's rounding depends on the order of the events. */
final class Totals {
  long count;
  double sum;
  double latest;
  private long printEvery;

  Totals(long printEvery) {
    this.printEvery = printEvery;
  }

  void add(double result, double now) {
    count++;
    sum += result;
    latest = result;
    if (count % printEvery == 0) {
      System.out.println(count + " events after " + (long) now + " ns, sum " + sum);
    }
  }
}
