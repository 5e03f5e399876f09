package horizon.conformance.ssj.model;

import horizon.conformance.timing.Naps;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import umontreal.ssj.rng.LFSR113;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.rng.RandomStream;
import umontreal.ssj.simevents.Accumulate;
import umontreal.ssj.simevents.LinkedListStat;
import umontreal.ssj.simevents.Sim;
import umontreal.ssj.stat.StatProbe;
import umontreal.ssj.stat.Tally;
import umontreal.ssj.stat.TallyHistogram;
import umontreal.ssj.stat.TallyStore;

/** Declared events that use SSJ's statistics, queues and random streams. */
public enum StatisticUse {
  UPDATES,
  SUBCLASSES,
  LISTENERS,
  READS,
  OWN_QUEUES,
  SHARED_QUEUE,
  OWN_STREAMS,
  SHARED_STREAM,
  /** What one run showed about an event class need not hold in the next. */
  SHARED_STREAM_AFTER_A_RUN_WITH_OWN_STREAMS;

  public static void main(String[] arguments) {
    Sim.init();
    switch (valueOf(arguments[0])) {
      case UPDATES -> updates();
      case SUBCLASSES -> subclasses();
      case LISTENERS -> listeners();
      case READS -> reads();
      case OWN_QUEUES -> queues(Network.NODES);
      case SHARED_QUEUE -> queues(1);
      case OWN_STREAMS -> streams(Network.NODES);
      case SHARED_STREAM -> streams(1);
      case SHARED_STREAM_AFTER_A_RUN_WITH_OWN_STREAMS -> {
        streams(Network.NODES);
        Sim.init();
        streams(1);
      }
    }
  }

  private static void updates() {
    Tally tally = new Tally("tally");
    Accumulate level = new Accumulate("level");
    Network.run(
        node -> {
          tally.add(node.value());
          level.update(node.value());
          level.update();
        });
    System.out.println(tally.report() + tally.variance() + level.report() + level.average());
  }

  private static void subclasses() {
    TallyStore store = new TallyStore();
    TallyHistogram histogram = new TallyHistogram(0, 1, 8);
    StringBuilder seen = new StringBuilder();
    Tally squares =
        new Tally() {
          @Override
          public void add(double x) {
            seen.append(Sim.time()).append(' ');
            super.add(x * x);
            seen.append(numberObs()).append('\n');
          }
        };
    Accumulate rises =
        new Accumulate() {
          @Override
          public void update(double x) {
            super.update(getLastValue() / 2 + x);
          }
        };
    Network.run(
        node -> {
          store.add(node.value());
          histogram.add(node.value());
          squares.add(node.value());
          rises.update(node.value());
        });
    System.out.println(store + Arrays.toString(histogram.getCounters()));
    System.out.println(seen + " " + squares.variance() + " " + rises.sum());
  }

  private static void listeners() {
    Tally tally = new Tally("tally");
    Accumulate level = new Accumulate("level");
    Tally echo = new Tally();
    for (StatProbe probe : List.of(tally, level)) {
      probe.setBroadcasting(true);
      probe.addObservationListener(
          (source, x) -> {
            echo.add(x);
            System.out.println(source.getName() + " t=" + Sim.time() + " " + echo.sum());
          });
    }
    Network.run(
        node -> {
          tally.add(node.value());
          System.out.println(node);
          level.update(node.value());
        });
  }

  private static void reads() {
    Tally tally = new Tally("tally");
    TallyStore store = new TallyStore();
    Accumulate level = new Accumulate("level");
    Network.run(
        node -> {
          tally.add(node.value());
          store.add(node.value());
          level.update(node.value());
          // One reader a step: after the first, the event would be the oldest anyway.
          switch ((node.steps + node.index) % 11) {
            case 0 -> node.absorb(tally.numberObs());
            case 1 -> node.absorb(tally.average());
            case 2 -> node.absorb(tally.sum());
            case 3 -> node.absorb(tally.max());
            case 4 -> node.absorb(tally.clone().sum());
            case 5 -> node.absorb(store.getArray().length);
            case 6 -> node.absorb(level.average());
            case 7 -> node.absorb(level.getLastTime());
            case 8 -> System.out.println(level.report());
            case 9 -> store.init();
            default -> {}
          }
        });
    System.out.println(tally.report() + store + level.report());
  }

  private static void queues(int count) {
    List<LinkedListStat<Double>> queues =
        Stream.generate(() -> new LinkedListStat<Double>("queue")).limit(count).toList();
    queues.forEach(queue -> queue.setStatCollecting(true));
    Network.run(
        node -> {
          LinkedListStat<Double> queue = queues.get(node.index % count);
          if (queue.size() < 3 || node.value() < 0.4) {
            queue.addLast(node.value());
          } else {
            node.absorb(queue.removeFirst());
          }
        });
    for (LinkedListStat<Double> queue : queues) {
      System.out.println(queue.report() + queue.statSize().sum() + " " + queue.statSojourn().sum());
    }
  }

  private static void streams(int count) {
    List<RandomStream> first = Stream.<RandomStream>generate(MRG32k3a::new).limit(count).toList();
    List<RandomStream> second = Stream.<RandomStream>generate(LFSR113::new).limit(count).toList();
    Network.run(
        node -> {
          if (node.index == 0 && node.steps == 1) {
            // Tempts a younger event to draw first.
            Naps.sleep(20);
          }
          node.absorb(first.get(node.index % count).nextDouble());
          node.absorb(second.get(node.index % count).nextInt(0, 1000));
          if (node.steps % 20 == 0) {
            first.get(node.index % count).resetNextSubstream();
          }
        });
  }
}
