package horizon.partition.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import horizon.api.Partition;
import horizon.api.Partitions;
import horizon.api.Wiring;
import horizon.api.internal.Peers;
import horizon.partition.protocol.Exchange.Kind;
import horizon.partition.protocol.Plan.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The protocols without a transport, against the run in one JVM. */
class ProtocolTest {
  private static final int SEEDS = Integer.getInteger("conformance.seeds", 12);

  private boolean hostsCountTicks;

  @ParameterizedTest
  @CsvSource({"2, 2", "4, 4", "9, 9", "9, 4", "9, 2", "16, 7"})
  void anyDelaysGiveTheOraclesDiaries(int count, int jvms) throws Exception {
    long messages = 0;
    for (Shape shape : Shape.values()) {
      for (int seed = 0; seed < SEEDS; seed++) {
        Plan plan = Plan.of(100L * seed + count, shape, count);
        Kind kind = seed % 4 == 3 ? Kind.GLOBAL : Kind.CONDITIONAL;
        List<String> oracle = oracleOf(plan);
        Lab.Outcome outcome = spread(plan, kind, jvms);
        assertThat(outcome.failure()).as("%s under %s", plan, kind).isNull();
        assertThat(textOf(outcome.results())).as("%s under %s", plan, kind).isEqualTo(oracle);
        messages +=
            oracle.stream().flatMap(String::lines).filter(l -> l.startsWith("from")).count();
      }
    }
    assertThat(messages).isGreaterThan(50L * count * SEEDS);
  }

  @Test
  void aFalseCrossingTimeEndsTheRunOrDoesNoHarm() throws Exception {
    int caught = 0;
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
      Plan plan = Plan.of(seed, Shape.LINE, 5).lyingAbout(1000);
      Lab.Outcome outcome = spread(plan, Kind.CONDITIONAL, 5);
      if (outcome.failure() == null) {
        assertThat(textOf(outcome.results())).as("%s", plan).isEqualTo(oracleOf(plan));
      } else {
        assertThat(outcome.failure()).startsWith("false look-ahead").contains("crossing time");
        caught++;
      }
    }
    assertThat(caught).isGreaterThan(SEEDS / 2);
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void aCycleWithNoLookAheadIsNamed(Kind kind) throws Exception {
    Lab.Outcome outcome =
        line(kind, 4, 0, (host, partition) -> partition.lookAhead(partition.number() < 2 ? 50 : 7));
    assertThat(outcome.failure())
        .matches(
            "a cycle of partitions cannot advance past time 7.0: JVM [23] \\(partition [23]\\) .*");
  }

  @Test
  void aLineNeedsACrossingTimeOrADelay() throws Exception {
    BiConsumer<ToyHost, Partition> idle = (host, partition) -> partition.conditionalLookAhead(1e9);
    assertThat(line(Kind.CONDITIONAL, 4, 0, idle).failure()).contains("cannot advance");
    assertThat(line(Kind.CONDITIONAL, 4, 10, idle).failure()).isNull();
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void aLongChainOfInstantMessagesIsNoStandstill(Kind kind) throws Exception {
    int[] bounces = {0};
    Lab.Outcome outcome =
        line(
            kind,
            3,
            0,
            (host, partition) -> {
              partition.conditionalLookAhead(partition.number() == 0 ? 1 : 1e9);
              Partition.Receiver bounce =
                  (from, message) -> {
                    if (bounces[0]++ < 500) {
                      partition.send(from, Math.nextUp(host.now()), message);
                    }
                    partition.conditionalLookAhead(1e9);
                  };
              partition.onMessage(bounce);
              if (partition.number() == 0) {
                host.schedule(1, () -> bounce.receive(1, new byte[0]));
              }
            });
    assertThat(outcome.failure()).isNull();
    assertThat(bounces[0]).isEqualTo(501);
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void anAnswerFollowsItsMessageThoughTheClockShowsLess(Kind kind) throws Exception {
    hostsCountTicks = true;
    List<Integer> senders = new ArrayList<>();
    Lab.Outcome outcome =
        line(
            kind,
            2,
            0,
            (host, partition) -> {
              partition.onMessage(
                  (from, message) -> {
                    senders.add(from);
                    if (from == 0) {
                      partition.send(0, host.now() + 0.25, message);
                    }
                    partition.lookAhead(1e9);
                  });
              partition.conditionalLookAhead(partition.number() == 0 ? 1.75 : 1e9);
              if (partition.number() == 0) {
                host.schedule(0, () -> partition.send(1, 1.75, new byte[0]));
              }
            });
    assertThat(outcome.failure()).isNull();
    assertThat(senders).containsExactly(0, 1);
  }

  @Test
  void idlePartitionsExchangeNextToNothing() throws Exception {
    Lab.Outcome outcome =
        line(Kind.CONDITIONAL, 2, 0, (host, partition) -> partition.conditionalLookAhead(1e9));
    assertThat(outcome.failure()).isNull();
    assertThat(outcome.frames()).as("a look-ahead and a farewell each").isEqualTo(4);
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void aBurstOfTheLongestMessagesArrivesInOrder(Kind kind) throws Exception {
    StringBuilder heard = new StringBuilder();
    Lab.Outcome outcome =
        line(
            kind,
            2,
            0,
            (host, partition) -> {
              partition.onMessage(
                  (from, message) -> {
                    heard.append(message[Partition.MOST_BYTES - 1]);
                    partition.lookAhead(1e9);
                  });
              partition.conditionalLookAhead(partition.number() == 0 ? 5 : 1e9);
              if (partition.number() == 0) {
                host.schedule(1, () -> sendBurst(partition));
              }
            });
    assertThat(outcome.failure()).isNull();
    assertThat(heard).hasToString("024135");
  }

  private static void sendBurst(Partition partition) {
    byte[] reused = new byte[Partition.MOST_BYTES];
    for (byte i = 0; i < 6; i++) {
      reused[reused.length - 1] = i;
      partition.send(1, 5 + i % 2, reused);
    }
    partition.lookAhead(1e9);
  }

  /** A line of partitions whose links have no delay, each in a JVM of its own, until time 100. */
  private Lab.Outcome line(
      Kind kind, int count, double crossingTime, BiConsumer<ToyHost, Partition> setUp)
      throws InterruptedException {
    return Lab.run(
        kind,
        Grouping.even(count, count),
        1,
        (Peers peers) -> {
          ToyHost host = new ToyHost(hostsCountTicks);
          Partitions partitions = Wiring.partitions(count, 100, host, peers);
          for (int i = 1; i < count; i++) {
            partitions.link(0, i - 1, i);
          }
          setUp.accept(host, partitions.local().get(0));
          partitions.crossingTime(crossingTime).start();
          host.run();
          partitions.finish(partition -> new byte[0]);
        });
  }

  private static List<String> oracleOf(Plan plan) {
    return textOf(Gossip.play(plan, host -> new Partitions(plan.count(), plan.end(), host)));
  }

  private static Lab.Outcome spread(Plan plan, Kind kind, int jvms) throws InterruptedException {
    return Lab.run(
        kind,
        plan.groupedInto(jvms),
        plan.seed(),
        peers ->
            Gossip.play(plan, host -> Wiring.partitions(plan.count(), plan.end(), host, peers)));
  }

  private static List<String> textOf(List<byte[]> diaries) {
    return diaries.stream().map(diary -> new String(diary, UTF_8)).toList();
  }
}
