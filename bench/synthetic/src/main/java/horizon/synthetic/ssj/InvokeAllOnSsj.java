package horizon.synthetic.ssj;

import horizon.synthetic.ModelRunner;
import horizon.synthetic.Node;
import horizon.synthetic.Parameters;
import horizon.synthetic.PeriodicNode;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import umontreal.ssj.simevents.Simulator;

/**
 * The baseline that needs no agent: one {@link ExecutorService#invokeAll} per timestamp, on SSJ's
 * own event list. It leaves out PHOLD, in which events hardly ever share a timestamp.
 */
public final class InvokeAllOnSsj implements ModelRunner {
  public static void main(String[] args) throws InterruptedException {
    new InvokeAllOnSsj().runFromCommandLine(args);
  }

  @Override
  public String run(String model, Parameters parameters) throws InterruptedException {
    List<PeriodicNode> nodes =
        switch (model) {
          case "independent" -> PeriodicNode.independentModel(parameters);
          case "null" -> PeriodicNode.nullModel(parameters);
          default -> throw Parameters.unknown("model", model, "independent", "null");
        };
    var simulator = new TimestampSimulator();
    simulator.init();
    for (PeriodicNode node : nodes) {
      new Tick(simulator, node).schedule(0);
    }
    ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      simulator.runOn(pool);
    } catch (ExecutionException e) {
      throw new IllegalStateException("an event failed", e);
    } finally {
      pool.shutdownNow();
    }
    return Node.report(nodes, simulator.time());
  }

  private static final class TimestampSimulator extends Simulator {
    void runOn(ExecutorService pool) throws InterruptedException, ExecutionException {
      List<Tick> ticks = new ArrayList<>();
      List<Callable<Boolean>> tasks = new ArrayList<>();
      while (!eventList.isEmpty()) {
        do {
          Tick tick = (Tick) removeFirstEvent();
          ticks.add(tick);
          tasks.add(tick.node::tick);
        } while (!eventList.isEmpty() && eventList.getFirst().time() == currentTime);
        List<Future<Boolean>> repeats = pool.invokeAll(tasks);
        for (int i = 0; i < ticks.size(); i++) {
          if (repeats.get(i).get()) {
            ticks.get(i).schedule(PeriodicNode.PERIOD);
          }
        }
        ticks.clear();
        tasks.clear();
      }
    }
  }
}
