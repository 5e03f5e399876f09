package horizon.conformance.ssj.model;

import horizon.conformance.timing.Naps;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.simevents.Sim;

/** Declared events that depend on which thread, or which event, gets somewhere first. */
public final class ThreadBound {
  private ThreadBound() {}

  /** Its initializer runs in the first event that draws, and says when that was. */
  public static final class LazyClass {
    private LazyClass() {}

    private static final class Holder {
      static final MRG32k3a STREAM = new MRG32k3a();

      static {
        System.out.println("first used at " + Sim.time());
      }
    }

    public static void main(String[] arguments) {
      Sim.init();
      Network.run(
          node -> {
            if (node.steps == 5) {
              Naps.sleep(node.index == 0 ? 100 : 0);
              node.absorb(Holder.STREAM.nextDouble());
            }
          });
    }
  }

  /** Keeps its scenario where each replication's thread has its own. */
  public static final class PerThreadScenario {
    private static final ThreadLocal<Double> LOAD = ThreadLocal.withInitial(() -> 0.0);

    private PerThreadScenario() {}

    public static void main(String[] arguments) {
      LOAD.set(0.8);
      Sim.init();
      Network.run(node -> node.absorb(LOAD.get()));
    }
  }

  /** The library takes a lock to write, and writes the thread's name. */
  public static final class Logs {
    private Logs() {}

    public static void main(String[] arguments) {
      Logger log = LoggerFactory.getLogger("model");
      Sim.init();
      Network.run(node -> log.info("{} at {}", node, Sim.time()));
    }
  }
}
