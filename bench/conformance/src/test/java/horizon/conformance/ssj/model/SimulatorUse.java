package horizon.conformance.ssj.model;

import horizon.api.Horizon;
import java.util.ArrayList;
import java.util.List;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Sim;
import umontreal.ssj.simevents.Simulator;

/** Subclasses of {@link Simulator}, and several runs in one JVM. */
public enum SimulatorUse {
  SUBCLASS,
  RESTARTS,
  REPLICATIONS,
  NESTED,
  ON_SEVERAL_THREADS;

  public static void main(String[] arguments) throws InterruptedException {
    switch (valueOf(arguments[0])) {
      case SUBCLASS -> runOn(new Announcing());
      case RESTARTS -> restarts();
      case REPLICATIONS -> replications();
      case NESTED -> nested();
      case ON_SEVERAL_THREADS -> onSeveralThreads();
    }
  }

  private static void runOn(Simulator simulator) {
    simulator.init();
    Network.run(simulator, node -> System.out.println(node + " t=" + simulator.time()));
  }

  private static void restarts() {
    Sim.init();
    Network network = new Network(Simulator.getDefaultSimulator(), Network.STEPS, node -> {});
    while (!Sim.getEventList().isEmpty()) {
      new Event() {
        @Override
        public void actions() {
          Sim.stop();
        }
      }.schedule(5);
      Sim.start();
      network.print();
    }
    try {
      Sim.start();
    } catch (IllegalStateException e) {
      System.out.println(e);
    }
  }

  private static void replications() {
    for (int i = 0; i < 200; i++) {
      Simulator simulator = i % 2 == 0 ? Simulator.getDefaultSimulator() : new Simulator();
      simulator.init();
      Network network = new Network(simulator, 1 + i % 4, node -> System.out.println(node));
      simulator.start();
      network.print();
    }
  }

  /** Inner runs see their own clock and the outer one, and print in the outer event's place. */
  private static void nested() {
    Sim.init();
    Network.run(
        outer -> {
          if ((outer.steps + outer.index) % 15 == 0) {
            Simulator simulator = new Simulator();
            simulator.init();
            Network network =
                new Network(
                    simulator,
                    3,
                    inner -> System.out.println(inner + " " + simulator.time() + " " + Sim.time()));
            simulator.start();
            outer.absorb(network.nodes.get(0).value());
          }
          System.out.println(outer + " " + Sim.time());
        });
  }

  private static void onSeveralThreads() throws InterruptedException {
    List<Thread> threads = new ArrayList<>();
    List<List<String>> logs = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Simulator simulator = new Simulator();
      simulator.init();
      List<String> log = new ArrayList<>();
      new Network(
          simulator,
          Network.STEPS + i,
          node -> {
            String line = node + " t=" + simulator.time();
            Horizon.atRetirement(() -> log.add(line));
          });
      logs.add(log);
      threads.add(new Thread(simulator::start));
    }
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    logs.forEach(log -> log.forEach(System.out::println));
  }

  /** Wraps the stock loop, and reads the protected clock directly. */
  private static final class Announcing extends Simulator {
    @Override
    public void start() {
      System.out.println("starting");
      super.start();
      System.out.println("stopped=" + stopped + " simulating=" + simulating);
    }

    @Override
    public double time() {
      return currentTime;
    }
  }
}
