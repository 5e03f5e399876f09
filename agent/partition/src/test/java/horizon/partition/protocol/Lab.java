package horizon.partition.protocol;

import horizon.api.internal.Peers;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;

/**
 * JVMs and their network, simulated. Each is a thread, of which one runs at a time: the one that is
 * earliest on a wall clock of the lab's own. The seed gives each its speed and each ordered pair
 * its delay, over four orders of magnitude, and adds jitter to both. So a run repeats exactly.
 */
final class Lab {
  /** How a run ended: with every partition's result, or with a cause. */
  record Outcome(List<byte[]> results, String failure, long frames) {}

  private record Flight(double arrival, long serial, Network.Frame frame) {}

  private static final class Halt extends Error {
    private static final long serialVersionUID = 1;
  }

  private final Grouping grouping;
  private final SplittableRandom random;
  private final List<Node> nodes = new ArrayList<>();
  private final Map<Integer, byte[]> results = new TreeMap<>();
  private String failure;
  private Throwable crash;
  private long frames;

  private Lab(Grouping grouping, long seed) {
    this.grouping = grouping;
    random = new SplittableRandom(seed);
    for (int jvm = 0; jvm < grouping.jvms(); jvm++) {
      nodes.add(new Node(jvm));
    }
  }

  /** Runs {@code program} as each JVM. */
  static Outcome run(Exchange.Kind kind, Grouping grouping, long seed, Consumer<Peers> program)
      throws InterruptedException {
    Lab lab = new Lab(grouping, seed);
    List<Thread> threads = new ArrayList<>();
    for (Node node : lab.nodes) {
      Peers peers = new Exchange(kind, grouping, node.jvm, node, new Traffic(), () -> {});
      threads.add(new Thread(() -> node.live(() -> program.accept(peers))));
    }
    threads.forEach(Thread::start);
    lab.passTurn();
    for (Thread thread : threads) {
      thread.join();
    }
    if (lab.crash != null) {
      throw new AssertionError("a JVM crashed", lab.crash);
    }
    return new Outcome(List.copyOf(lab.results.values()), lab.failure, lab.frames);
  }

  private double anyScale() {
    return Math.pow(10, random.nextDouble(4));
  }

  private void passTurn() {
    Node next =
        nodes.stream()
            .filter(node -> !node.ended)
            .min(Comparator.comparingDouble(Node::readyAt))
            .orElse(null);
    if (next != null) {
      if (failure == null && next.readyAt() == Double.POSITIVE_INFINITY) {
        failure = "deadlock";
      }
      next.turn.release();
    }
  }

  private final class Node implements Network {
    final int jvm;
    final Semaphore turn = new Semaphore(0);
    final PriorityQueue<Flight> incoming =
        new PriorityQueue<>(
            Comparator.comparingDouble(Flight::arrival).thenComparingLong(Flight::serial));
    final double slowness = anyScale();
    final double[] delayTo = new double[grouping.jvms()];
    final double[] lastArrivalAt = new double[grouping.jvms()];
    Set<Integer> partners = Set.of();
    double wall;
    boolean waiting;
    boolean ended;

    Node(int jvm) {
      this.jvm = jvm;
      for (int other = 0; other < delayTo.length; other++) {
        delayTo[other] = anyScale();
      }
    }

    double readyAt() {
      if (!waiting) {
        return wall;
      }
      return incoming.isEmpty()
          ? Double.POSITIVE_INFINITY
          : Math.max(wall, incoming.element().arrival());
    }

    void live(Runnable program) {
      try {
        awaitTurn();
        program.run();
      } catch (Halt halted) {
        // The failure has been noted.
      } catch (Throwable thrown) {
        crash = thrown;
        failure = "crash";
      } finally {
        ended = true;
        passTurn();
      }
    }

    private void awaitTurn() {
      turn.acquireUninterruptibly();
      if (failure != null) {
        throw new Halt();
      }
    }

    @Override
    public void join(Topology topology, Set<Integer> given) {
      partners = given;
    }

    @Override
    public void send(int to, byte[] frame) {
      if (!partners.contains(to)) {
        throw new AssertionError("JVM " + jvm + " has no connection to " + to);
      }
      double arrival = wall + delayTo[to] * random.nextDouble(2);
      lastArrivalAt[to] = Math.max(lastArrivalAt[to], arrival);
      nodes
          .get(to)
          .incoming
          .add(new Flight(lastArrivalAt[to], frames++, new Frame(jvm, ByteBuffer.wrap(frame))));
    }

    @Override
    public Frame poll() {
      if (!hasArrival()) {
        wall += slowness * random.nextDouble(0.1);
        passTurn();
        awaitTurn();
      }
      return hasArrival() ? incoming.remove().frame() : null;
    }

    private boolean hasArrival() {
      return !incoming.isEmpty() && incoming.element().arrival() <= wall;
    }

    @Override
    public Frame take() {
      waiting = true;
      passTurn();
      awaitTurn();
      wall = readyAt();
      waiting = false;
      return incoming.remove().frame();
    }

    @Override
    public List<byte[]> gather(List<byte[]> own) {
      if (!incoming.isEmpty()) {
        throw new AssertionError("a frame is left over for the next run of JVM " + jvm);
      }
      partners = Set.of();
      for (int i = 0; i < own.size(); i++) {
        results.put(grouping.members(jvm).get(i), own.get(i));
      }
      return List.of();
    }

    @Override
    public void fail(String cause) {
      failure = cause;
      throw new Halt();
    }

    /** Its caller throws on, for {@link #live} to sort a halt from a crash. */
    @Override
    public void fail(String cause, Throwable thrown) {}
  }
}
