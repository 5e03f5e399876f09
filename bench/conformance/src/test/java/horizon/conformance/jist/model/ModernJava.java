package horizon.conformance.jist.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import jist.runtime.JistAPI;

/** What compilers have come to emit since JiST was written. Each line shows when it ran. */
public final class ModernJava {
  private ModernJava() {}

  enum Colour {
    RED,
    GREEN
  }

  sealed interface Shape extends JistAPI.Timeless {
    double area();

    default String describe() {
      return label() + " of " + area();
    }

    private String label() {
      return getClass().getSimpleName();
    }

    static Shape unit() {
      return new Square(1);
    }
  }

  record Square(double side) implements Shape {
    @Override
    public double area() {
      return side * side;
    }
  }

  record Link(Node node, int cost) implements JistAPI.Timeless {}

  static final class Node implements JistAPI.Entity {
    private final String name;

    private Node(String name) {
      this.name = name;
    }

    public void ping() {
      say(decorated("ping"));
    }

    public void show(Shape shape, Link link) {
      say(decorated(shape + " " + shape.describe() + " " + link.equals(new Link(link.node(), 3))));
      link.node().ping();
    }

    public int twice(int value) throws JistAPI.Continuation {
      JistAPI.sleep(2);
      return 2 * value;
    }

    public void converse(Link link) {
      Node other = link.node();
      List<Integer> heard = new ArrayList<>();
      for (Colour colour : Colour.values()) {
        int answer =
            other.twice(
                switch (colour) {
                  case RED -> 1;
                  case GREEN -> 2;
                });
        heard.add(answer);
        Class<?> type = Colour.class;
        say(
            decorated(
                type.getSimpleName() + " " + colour + " " + other.twice(answer) + " " + heard));
      }
    }

    public void defer(Node other) {
      long start = JistAPI.getTime();
      JistAPI.runAt(() -> say(decorated("lambda")), start + 1);
      JistAPI.runAt(this::ping, start + 2);
      JistAPI.runAt(other::ping, start + 3);
      JistAPI.runAt(() -> other.ping(), start + 4);
      JistAPI.runAt(this::whisper, start + 5);
      whisper();
      say(decorated("returns"));
    }

    private void whisper() {
      say(decorated("whispers"));
    }

    private String decorated(String text) {
      return name + " " + text;
    }
  }

  static void say(String text) {
    LongSupplier clock = JistAPI::getTime;
    System.out.println(clock.getAsLong() + ": " + text);
  }

  public static void main(String[] arguments) {
    Function<String, Node> factory = Node::new;
    Node[] nodes = {factory.apply("a"), new Node("b")};
    LongConsumer sleep = JistAPI::sleep;
    Consumer<Node> ping = Node::ping;
    ping.accept(nodes.clone()[0]);
    sleep.accept(10);
    List.of(nodes[1]).forEach(node -> node.show(Shape.unit(), new Link(nodes[0], 3)));
    sleep.accept(10);
    nodes[0].converse(new Link(nodes[1], 0));
    sleep.accept(10);
    nodes[0].defer(nodes[1]);
    Node captured = nodes[0];
    JistAPI.runAt(
        () -> {
          say("asks");
          say("is told " + captured.twice(21));
        },
        40);
    try {
      say("found " + Class.forName("javax.swing.Absent"));
    } catch (ClassNotFoundException absent) {
      JistAPI.runAt(() -> say("lacks " + absent.getMessage()), 50);
    }
  }
}
