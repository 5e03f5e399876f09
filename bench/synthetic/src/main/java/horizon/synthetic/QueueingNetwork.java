package horizon.synthetic;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The closed queueing network of the thesis's table 6.1. Tasks pass along tandems of servers, and
 * from the end of each through a switch to any. A switch only draws, so it is no event of its own.
 * Times are whole nanoseconds, as in {@link Phold}.
 */
public final class QueueingNetwork {
  private static final double SECOND = 1e9;
  private static final double LINK_DELAY = 1.5 * SECOND;
  private static final double MEAN_SERVICE = 0.1 * SECOND;

  /** It keeps a run within the whole numbers that a double holds. */
  private static final int MOST_HOPS = 1_000_000;

  /** How the model schedules its events on a host. */
  public interface Agenda {
    /** After {@code delay}, an event is to call {@link Visit#serve}. */
    void schedule(Visit visit, double delay);
  }

  /**
   * A task at a server.
   *
   * @param hopsLeft its time to live, this visit included
   * @param duration its service time
   */
  public record Visit(Server server, long payload, int hopsLeft, double duration) {
    public void serve(Agenda agenda) {
      server.serve(this, agenda);
    }
  }

  private final List<Server> servers = new ArrayList<>();
  private final int tandems;
  private final int serversEach;
  private final int hops;
  private final double mostSeconds;

  public QueueingNetwork(Parameters parameters) {
    parameters.allowOnly("tandems", "servers", "ttl", "cost", "seed");
    tandems = (int) parameters.integer("tandems", 10, 1, 1000);
    serversEach = (int) parameters.integer("servers", 7, 1, 1000);
    hops = (int) parameters.integer("ttl", 23, 1, MOST_HOPS);
    mostSeconds = parameters.seconds("cost", 10e-3);
    var seeds = new SplittableRandom(parameters.integer("seed", 1, 0, Long.MAX_VALUE));
    for (int index = 0; index < tandems * serversEach; index++) {
      servers.add(new Server(index, seeds.split()));
    }
  }

  public List<Server> servers() {
    return servers;
  }

  /** Has each server send a new task to its neighbour. */
  public void start(Agenda agenda) {
    for (Server server : servers) {
      server.forward(server.index, hops, 0, agenda);
    }
  }

  /** What the model prints when it has finished. */
  public String report(double endTime) {
    return Node.report(servers, endTime / SECOND);
  }

  /** A functional unit. It serves any number of tasks at a time. */
  public final class Server extends Node {
    private final int index;
    private final SplittableRandom random;

    private Server(int index, SplittableRandom random) {
      super(index, Work.NONE);
      this.index = index;
      this.random = random;
    }

    /** The position in {@link QueueingNetwork#servers}. */
    public int index() {
      return index;
    }

    private void serve(Visit visit, Agenda agenda) {
      Work work = Work.ofSeconds(mostSeconds * random.nextDouble());
      long payload = process(work.applyTo(visit.payload()));
      if (visit.hopsLeft() > 1) {
        forward(payload, visit.hopsLeft() - 1, visit.duration(), agenda);
      }
    }

    private void forward(long payload, int hopsLeft, double busyFor, Agenda agenda) {
      boolean isLast = (index + 1) % serversEach == 0;
      Server next = servers.get(isLast ? random.nextInt(tandems) * serversEach : index + 1);
      var visit = new Visit(next, payload, hopsLeft, Draws.wholeExponential(random, MEAN_SERVICE));
      agenda.schedule(visit, busyFor + (isLast ? 2 : 1) * LINK_DELAY);
    }
  }
}
