package horizon.synthetic.legacy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A load balancer: each round gives a job to the least loaded server, and ends the oldest job. */
final class CollectionKernel implements Kernel {
  private static final int SERVERS = 40;
  private static final int JOBS = 60;
  private static final double NANOS_PER_ROUND = 350;

  private static final class Job {
    Integer server;
    double size;

    Job(Integer server, double size) {
      this.server = server;
      this.size = size;
    }
  }

  private List<Integer> servers = new ArrayList<>();
  private Map<Integer, Double> loads = new HashMap<>();
  private Deque<Job> running = new ArrayDeque<>();
  private long rounds;

  CollectionKernel(double seconds, Random random) {
    rounds = Kernel.repetitions(seconds, NANOS_PER_ROUND);
    for (int server = 0; server < SERVERS; server++) {
      servers.add(server);
    }
    for (int job = 0; job < JOBS; job++) {
      assign(random.nextDouble());
    }
  }

  @Override
  public double compute(double input) {
    double size = input;
    for (long round = 0; round < rounds; round++) {
      Job ended = running.removeFirst();
      loads.put(ended.server, loads.getOrDefault(ended.server, 0.0) - ended.size);
      size = (size + ended.size) % 1;
      assign(size);
    }
    return size;
  }

  private void assign(double size) {
    Integer best = servers.get(0);
    double least = Double.MAX_VALUE;
    for (Integer server : servers) {
      double load = loads.getOrDefault(server, 0.0);
      if (load < least) {
        least = load;
        best = server;
      }
    }
    loads.put(best, least + size);
    running.addLast(new Job(best, size));
  }
}
