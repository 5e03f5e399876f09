package horizon.conformance.ssj.model;

import java.util.stream.IntStream;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Sim;

/**
 * A model that knows nothing of Horizon. The argument names the event class to run; each holds its
 * units in another way. A node has several events pending, so a unit that is missed shows.
 */
public final class Legacy {
  private static final Node[] NODES =
      IntStream.range(0, 6).mapToObj(Node::new).toArray(Node[]::new);

  private Legacy() {}

  public static void main(String[] arguments) {
    Sim.init();
    for (int i = 0; i < 3 * NODES.length; i++) {
      create(arguments[0], i).schedule(i / 32.0);
    }
    Sim.start();
  }

  private static Event create(String type, int index) {
    Node node = NODES[index / 3];
    return switch (type) {
      case "Receive" -> new Receive(node);
      case "Forward" -> new Forward(new Link(node));
      case "Exchange" -> new Exchange(node, NODES[index / 3 ^ 1]);
      case "Source" -> new Source(new Node(index));
      case "Poll" -> Station.ALL[index / 3].new Poll();
      default -> throw new IllegalArgumentException(type);
    };
  }

  private static void step(Event event, Node node) {
    node.step(Sim.time());
    System.out.println(node);
    if (Sim.time() < 20) {
      event.schedule(1 + node.value() / 4);
    }
  }

  private record Link(Node target) {}

  private static final class Receive extends Event {
    private final Node node;

    Receive(Node node) {
      this.node = node;
    }

    @Override
    public void actions() {
      step(this, node);
    }
  }

  private static final class Forward extends Event {
    private final Link link;

    Forward(Link link) {
      this.link = link;
    }

    @Override
    public void actions() {
      step(this, link.target());
    }
  }

  private static final class Exchange extends Event {
    private final Node from;
    private final Node to;

    Exchange(Node from, Node to) {
      this.from = from;
      this.to = to;
    }

    @Override
    public void actions() {
      step(this, from);
      to.absorb(from.value());
    }
  }

  /** The only event of its node. */
  private static final class Source extends Event {
    private final Node node;

    Source(Node node) {
      this.node = node;
    }

    @Override
    public void actions() {
      step(this, node);
    }
  }

  private static final class Station {
    static final Station[] ALL =
        IntStream.range(0, NODES.length).mapToObj(Station::new).toArray(Station[]::new);

    private final Node node;

    Station(int index) {
      node = NODES[index];
    }

    private final class Poll extends Event {
      @Override
      public void actions() {
        step(this, node);
      }
    }
  }
}
