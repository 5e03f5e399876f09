package horizon.conformance.ssj.model;

import horizon.api.Duration;
import horizon.api.Unit;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** Independent nodes whose steps could all overlap, each step ending in a scenario's action. */
final class Network {
  static final int NODES = 6;
  static final int STEPS = 60;

  final List<Node> nodes = IntStream.range(0, NODES).mapToObj(Node::new).toList();

  private final Simulator simulator;
  private final int steps;
  private final Consumer<Node> action;

  /** Schedules each node's first step. */
  Network(Simulator simulator, int steps, Consumer<Node> action) {
    this.simulator = simulator;
    this.steps = steps;
    this.action = action;
    for (Node node : nodes) {
      new Step(node).schedule(node.index / 16.0);
    }
  }

  /** Runs a network on the default simulator, and prints its final state. */
  static void run(Consumer<Node> action) {
    run(Simulator.getDefaultSimulator(), action);
  }

  static void run(Simulator simulator, Consumer<Node> action) {
    Network network = new Network(simulator, STEPS, action);
    simulator.start();
    network.print();
  }

  void print() {
    System.out.println("t=" + simulator.time() + " " + nodes);
  }

  @Duration(1)
  final class Step extends Event {
    @Unit final Node node;

    Step(Node node) {
      super(simulator);
      this.node = node;
    }

    @Override
    public void actions() {
      node.step(simulator.time());
      if (node.steps < steps) {
        schedule(1 + node.value() / 4);
      }
      action.accept(node);
    }
  }
}
