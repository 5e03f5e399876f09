package horizon.conformance.partition;

import static java.nio.charset.StandardCharsets.UTF_8;

import horizon.api.Partition;
import horizon.api.PartitionHost;
import horizon.api.Partitions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;

/**
 * A partitioned model for any host, in which nearly all times tie. Each town has shops, whose
 * events can overlap, and a depot that trades with other towns. A seed chooses the links.
 */
public final class Country {
  /** Schedules an event of a unit's, which has the duration 1. */
  public interface Agenda {
    void schedule(Object unit, int delay, Runnable work);
  }

  private static final int END = 30;
  private static final int SHOPS = 3;

  private final int towns;
  private final long seed;
  private final boolean isLine;
  private final PartitionHost host;
  private final Agenda agenda;
  private final Partitions partitions;
  private final Map<Partition, Depot> depots = new HashMap<>();
  private final List<Object> units = new ArrayList<>();

  public Country(int towns, long seed, PartitionHost host, Agenda agenda) {
    this.towns = towns;
    this.seed = seed;
    this.host = host;
    this.agenda = agenda;
    isLine = seed % 2 == 0;
    partitions = new Partitions(towns, END, host);
    int[] all = new int[towns];
    Arrays.setAll(all, town -> town);
    for (int town = 1; town < towns; town++) {
      partitions.link(1, isLine ? new int[] {town - 1, town} : all);
    }
    for (Partition town : partitions.local()) {
      Depot depot = new Depot(town);
      depots.put(town, depot);
      town.onMessage(depot::receive);
      units.add(depot);
      for (int shop = 0; shop < SHOPS; shop++) {
        units.add(new Shop(depot, 100 * town.number() + shop));
      }
    }
  }

  public List<Object> units() {
    return units;
  }

  public void start() {
    for (Object unit : units) {
      agenda.schedule(unit, 0, (Runnable) unit);
    }
    partitions.start();
  }

  public void report() {
    for (byte[] result :
        partitions.finish(town -> depots.get(town).diary.toString().getBytes(UTF_8))) {
      System.out.println(seed + ": " + new String(result, UTF_8));
    }
  }

  private final class Shop implements Runnable {
    private final Depot depot;
    private final SplittableRandom random;

    Shop(Depot depot, int id) {
      this.depot = depot;
      random = new SplittableRandom(seed * 10_000 + id);
    }

    @Override
    public void run() {
      // Long enough for another thread to start an event, even on a busy machine.
      LockSupport.parkNanos(200_000);
      int goods = random.nextInt();
      agenda.schedule(depot, 1, () -> depot.store(goods));
      agenda.schedule(this, 1 + random.nextInt(3), this);
    }
  }

  private final class Depot implements Runnable {
    private final Partition town;
    private final SplittableRandom random;
    private final StringBuilder diary = new StringBuilder();

    /** Sent as it is, while later events may already be changing it. */
    private final byte[] stock = new byte[4];

    private double nextTrip;

    Depot(Partition town) {
      this.town = town;
      random = new SplittableRandom(seed * 10_000 + 99 + 100L * town.number());
    }

    void store(int goods) {
      int shelf = goods & 3;
      stock[shelf] = (byte) (31 * stock[shelf] + goods);
    }

    @Override
    public void run() {
      int to = isLine ? town.number() + (random.nextBoolean() ? 1 : -1) : random.nextInt(towns);
      if (to >= 0 && to < towns && to != town.number()) {
        town.send(to, host.now() + 1 + random.nextInt(2), stock);
      }
      int pause = 1 + random.nextInt(6);
      nextTrip = host.now() + pause;
      agenda.schedule(this, pause, this);
      town.conditionalLookAhead(nextTrip + 1);
    }

    void receive(int from, byte[] goods) {
      diary.append(host.now() + "/" + from + Arrays.toString(goods) + Arrays.toString(stock));
      store(Arrays.hashCode(goods));
      if (random.nextInt(3) == 0) {
        town.send(from, host.now() + 1, stock);
      }
      town.conditionalLookAhead(nextTrip + 1);
    }
  }
}
