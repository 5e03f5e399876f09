package horizon.synthetic.legacy;

import java.util.Random;

/**
 * A credit scheduler over a linked ring of flows: each round credits all, and serves the richest.
 */
final class PointerKernel implements Kernel {
  private static final int FLOWS = 300;
  private static final double NANOS_PER_ROUND = 700;

  private static final class Flow {
    Flow next = this;
    double weight;
    double credit;
  }

  private Flow head = new Flow();
  private long rounds;

  PointerKernel(double seconds, Random random) {
    rounds = Kernel.repetitions(seconds, NANOS_PER_ROUND);
    for (int i = 0; i < FLOWS; i++) {
      Flow flow = new Flow();
      flow.weight = random.nextDouble();
      addFirst(flow);
    }
  }

  @Override
  public double compute(double input) {
    double served = 0;
    for (long round = 0; round < rounds; round++) {
      Flow beforeRichest = head;
      double most = 0;
      for (Flow before = head; before.next != head; before = before.next) {
        Flow flow = before.next;
        flow.credit += flow.weight + input;
        if (flow.credit > most) {
          most = flow.credit;
          beforeRichest = before;
        }
      }
      Flow richest = beforeRichest.next;
      beforeRichest.next = richest.next;
      addFirst(richest);
      served += richest.credit;
      richest.credit = 0;
    }
    return served % 1;
  }

  private void addFirst(Flow flow) {
    flow.next = head.next;
    head.next = flow;
  }
}
