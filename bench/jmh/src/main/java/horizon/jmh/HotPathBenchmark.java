package horizon.jmh;

import horizon.api.Duration;
import horizon.api.Horizon;
import horizon.api.Unit;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.rng.RandomStream;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.stat.Tally;

/** The time per event of the null model, and of handlers that add one common call to it. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(HotPathBenchmark.UNITS * HotPathBenchmark.ROUNDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class HotPathBenchmark {
  static final int UNITS = 110;
  static final int ROUNDS = 2_000;
  private static final double PERIOD = 20;

  private final Tally shared = new Tally();
  private long counter;

  private static final class Node {
    final Simulator simulator;
    int roundsLeft = ROUNDS;

    Node(Simulator simulator) {
      this.simulator = simulator;
    }
  }

  @Duration(1)
  private static class Tick extends Event {
    @Unit final Node node;

    Tick(Node node) {
      super(node.simulator);
      this.node = node;
    }

    void work() {}

    Event successor() {
      return this;
    }

    @Override
    public final void actions() {
      work();
      if (--node.roundsLeft > 0) {
        successor().schedule(PERIOD);
      }
    }
  }

  private static final class FreshTick extends Tick {
    FreshTick(Node node) {
      super(node);
    }

    @Override
    Event successor() {
      return new FreshTick(node);
    }
  }

  private static double run(Function<Node, Tick> firstEvent) {
    Simulator simulator = new Simulator();
    simulator.init();
    for (int i = 0; i < UNITS; i++) {
      firstEvent.apply(new Node(simulator)).schedule(0);
    }
    simulator.start();
    return simulator.time();
  }

  @Benchmark
  public double reschedulesItself() {
    return run(Tick::new);
  }

  @Benchmark
  public double schedulesNewEvent() {
    return run(FreshTick::new);
  }

  @Benchmark
  public double addsToSharedTally() {
    return run(
        node ->
            new Tick(node) {
              @Override
              void work() {
                shared.add(node.roundsLeft);
              }
            });
  }

  @Benchmark
  public double readsSharedTally() {
    return run(
        node ->
            new Tick(node) {
              @Override
              void work() {
                node.roundsLeft -= Math.min(0, shared.numberObs());
              }
            });
  }

  @Benchmark
  public double countsAtRetirement() {
    run(
        node ->
            new Tick(node) {
              @Override
              void work() {
                Horizon.atRetirement(() -> counter++);
              }
            });
    return (double) counter;
  }

  @Benchmark
  public double drawsFromOwnStream() {
    return run(
        node ->
            new Tick(node) {
              private final RandomStream stream = new MRG32k3a();

              @Override
              void work() {
                stream.nextDouble();
              }
            });
  }

  @Benchmark
  public double restartsOwnTimer() {
    return run(
        node ->
            new Tick(node) {
              private final Tick timeout = new Tick(node);

              @Override
              void work() {
                timeout.cancel();
                if (node.roundsLeft > 1) {
                  timeout.schedule(2.5 * PERIOD);
                }
              }
            });
  }
}
