package horizon.engine;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.api.Duration;
import horizon.api.HasDuration;
import horizon.api.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the engine alone, with no bytecode in between, to a plain loop over the same host. */
class GeneratedModelsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 25);

  @ParameterizedTest
  @CsvSource({
    "2,RANKED,false",
    "3,RANKED,false",
    "8,RANKED,false",
    "2,RANKED,true",
    "3,RANKED,true",
    "2,SHOWN,false",
    "3,SHOWN,true",
    "2,HIDDEN,false",
    "3,HIDDEN,false"
  })
  void parallelRunsRetireWhatThePlainLoopDoes(int threads, ToyHost.Ties ties, boolean tame) {
    long overlapped = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Model stock = new Model(seed, ties, tame);
      long events = stock.host.run(Sync.STOCK, 1).events();
      Model parallel = new Model(seed, ties, tame);
      Run run = parallel.host.run(Sync.BARRIER, threads);
      assertThat(parallel.log).as("seed %d", seed).isNotEmpty().isEqualTo(stock.log);
      assertThat(run.events()).isEqualTo(events);
      overlapped += run.overlapped();
    }
    assertThat(overlapped).isPositive();
  }

  private static final class Model {
    final ToyHost host;
    final List<String> log = new ArrayList<>();

    /** A tame model only schedules plainly, as a handler that never cuts in does. */
    final boolean tame;

    final Node[] nodes;
    final int longestDuration;
    final int oneOrderedIn;
    final int oneAloneIn;
    final int oneAskedIn;

    Model(int seed, ToyHost.Ties ties, boolean tame) {
      host = new ToyHost(ties, tame);
      this.tame = tame;
      SplittableRandom random = new SplittableRandom(seed);
      nodes = new Node[1 + random.nextInt(random.nextBoolean() ? 8 : 200)];
      longestDuration = random.nextInt(12);
      oneOrderedIn = 1 << random.nextInt(12);
      oneAloneIn = 4 << random.nextInt(10);
      oneAskedIn = 1 << random.nextInt(6);
      for (int i = 0; i < nodes.length; i++) {
        nodes[i] = new Node(i, random.split());
      }
      // Often more than the window holds.
      int chains = 1 + random.nextInt(random.nextBoolean() ? 30 : 2500);
      for (int i = 0; i < chains; i++) {
        Step first = Step.of(this, nodes[random.nextInt(nodes.length)], 2 + 2000 / chains, random);
        host.schedule(first, random.nextInt(20), 0);
      }
    }
  }

  private static final class Node {
    final int id;
    final SplittableRandom random;
    long state;
    Step timer;
    long timerDue;

    Node(int id, SplittableRandom random) {
      this.id = id;
      this.random = random;
    }
  }

  private static class Step implements ToyHost.Event {
    final Model model;
    final Node node;
    @Unit final Node unit;
    final int left;
    final int duration;

    Step(Model model, Node node, int left, SplittableRandom random, int duration) {
      this.model = model;
      this.node = node;
      this.left = left;
      unit = random.nextInt(model.oneAloneIn) == 0 ? null : node;
      this.duration = duration;
    }

    static Step of(Model model, Node node, int left, SplittableRandom random) {
      return random.nextInt(model.oneAskedIn) == 0
          ? new AskedStep(model, node, left, random)
          : new FixedStep(model, node, left, random);
    }

    @Override
    public void handle(ToyHost host) {
      SplittableRandom random = node.random;
      int promised = duration + (random.nextInt(8) == 0 ? random.nextInt(5) : 0);
      ModelCalls.extendDurationTo(promised);
      for (int i = random.nextInt(random.nextInt(20) == 0 ? 40_000 : 2_000); i > 0; i--) {
        node.state = node.state * 31 + (node.state >>> 7) + i;
      }
      int pending = random.nextInt(model.oneOrderedIn) == 0 ? host.pending() : -1;
      String line = host.time() + " " + node.id + " " + node.state + " " + pending;
      if (random.nextBoolean()) {
        ModelCalls.atRetirement(() -> model.log.add(line));
      } else {
        host.inOrder(() -> model.log.add(line));
      }
      if (node.timer == this) {
        node.timer = null;
      }
      if (left == 0) {
        return;
      }
      Node next = model.nodes[random.nextInt(model.nodes.length)];
      long rank = model.tame ? 0 : random.nextInt(3) - 1;
      host.schedule(Step.of(model, next, left - 1, random), promised + random.nextInt(4), rank);
      if (!model.tame && random.nextInt(4) == 0) {
        restartTimer(host, promised + random.nextInt(30));
      }
    }

    private void restartTimer(ToyHost host, int delay) {
      if (node.timer != null) {
        host.cancel(node.timer, node.timerDue);
      }
      do {
        node.timer = Step.of(model, node, 0, node.random);
      } while (node.timer.unit == null);
      node.timerDue = host.time() + delay;
      host.schedule(node.timer, delay, 0);
    }
  }

  @Duration(FixedStep.DURATION)
  private static final class FixedStep extends Step {
    static final int DURATION = 4;

    FixedStep(Model model, Node node, int left, SplittableRandom random) {
      super(model, node, left, random, DURATION);
    }
  }

  private static final class AskedStep extends Step implements HasDuration {
    AskedStep(Model model, Node node, int left, SplittableRandom random) {
      super(model, node, left, random, random.nextInt(model.longestDuration + 1));
    }

    @Override
    public double duration() {
      return duration;
    }
  }
}
