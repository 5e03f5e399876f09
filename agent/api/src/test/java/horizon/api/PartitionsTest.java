package horizon.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The run in one JVM, which defines the results. */
class PartitionsTest implements PartitionHost {
  private static final byte[] EMPTY = {};

  private final TreeMap<Double, Runnable> wakeUps = new TreeMap<>();
  private final List<String> heard = new ArrayList<>();
  private final Partitions partitions = new Partitions(4, 10, this).link(2, 0, 1, 2).link(0, 2, 3);
  private final List<Partition> all = partitions.local();
  private double now;
  private boolean stopped;

  @Override
  public double now() {
    return now;
  }

  @Override
  public void runLast(double time, Runnable work) {
    assertThat(wakeUps.put(time, work)).isNull();
  }

  @Override
  public void stop() {
    stopped = true;
  }

  private void runUntil(double time) {
    while (!stopped && wakeUps.firstKey() <= time) {
      now = wakeUps.firstKey();
      wakeUps.pollFirstEntry().getValue().run();
    }
  }

  @BeforeEach
  void start() {
    for (Partition partition : all) {
      partition.onMessage(
          (from, message) -> heard.add(now + " to " + partition.number() + " " + textOf(message)));
    }
    partitions.start();
  }

  private static String textOf(byte[] bytes) {
    return new String(bytes, UTF_8);
  }

  @Test
  void messagesGoByTimeThenSenderThenSendingAndNoneAtTheEnd() {
    all.get(3).send(2, 5, "d".getBytes(UTF_8));
    all.get(1).send(2, 5, "b".getBytes(UTF_8));
    all.get(1).send(2, 10, "never".getBytes(UTF_8));
    all.get(1).send(2, 5, "c".getBytes(UTF_8));
    all.get(3).send(2, 4, "first".getBytes(UTF_8));
    all.get(0).send(2, 5, "a".getBytes(UTF_8));
    runUntil(10);
    assertThat(heard)
        .containsExactly("4.0 to 2 first", "5.0 to 2 a", "5.0 to 2 b", "5.0 to 2 c", "5.0 to 2 d");
    assertThat(partitions.finish(partition -> partition.toString().getBytes(UTF_8)))
        .map(PartitionsTest::textOf)
        .containsExactly("partition 0", "partition 1", "partition 2", "partition 3");
  }

  @Test
  void aMessageThatCannotBeSentIsRefusedAndTheRunGoesOn() {
    Partition sender = all.get(3);
    assertThatThrownBy(() -> sender.send(2, 1, new byte[Partition.MOST_BYTES + 1]))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("partition 3 has a message of 1048577 bytes; the limit is 1048576");
    for (int to : new int[] {-1, 0, 3, 4}) {
      assertThatThrownBy(() -> sender.send(to, 1, EMPTY)).hasMessageContaining("no link");
    }
    for (double time : new double[] {-1, 0, Double.NaN}) {
      assertThatThrownBy(() -> sender.send(2, time, EMPTY)).hasMessageContaining("not later");
    }
    runUntil(10);
    assertThat(heard).isEmpty();
    assertThat(partitions.finish(partition -> EMPTY)).hasSize(4);
  }

  @Test
  void aMessageVoidsOnlyTheConditionalLookAhead() {
    Partition promiser = all.get(3);
    promiser.lookAhead(4);
    promiser.conditionalLookAhead(8);
    promiser.conditionalLookAhead(5);
    assertThatThrownBy(() -> promiser.send(2, 7, EMPTY))
        .hasMessage(
            "false look-ahead: at time 0.0, partition 3 sent partition 2 a message for 7.0, but it"
                + " had promised none before 8.0 and has received nothing since");
    all.get(2).send(3, 1, EMPTY);
    runUntil(1);
    promiser.send(2, 4, EMPTY);
    assertThatThrownBy(() -> promiser.send(2, 3, EMPTY)).hasMessageEndingWith("none before 4.0");
  }

  @Test
  void aFalseLookAheadThatTheModelCatchesStillSpoilsTheRun() {
    assertThatThrownBy(() -> all.get(0).send(1, 1.5, EMPTY)).hasMessageEndingWith("delay is 2.0");
    runUntil(10);
    assertThatThrownBy(() -> partitions.finish(partition -> EMPTY))
        .hasMessageStartingWith("false look-ahead");
  }

  @Test
  void aRunThatWasStoppedEarlyHasNoResults() {
    runUntil(0);
    assertThatThrownBy(() -> partitions.finish(partition -> EMPTY))
        .hasMessageEndingWith("stopped at time 0.0, before the run's end at 10.0");
  }

  @Test
  void aLayoutThatMakesNoSenseIsRefused() {
    assertThatThrownBy(() -> partitions.link(1, 0, 3)).hasMessageContaining("already");
    assertThatThrownBy(() -> new Partitions(1025, 1, this)).hasMessageContaining("1 to 1024");
    assertThatThrownBy(() -> new Partitions(2, 1 / 0.0, this)).hasMessageContaining("finite");
    Partitions fresh = new Partitions(2, 1, this);
    assertThatThrownBy(() -> fresh.link(1, 0, 2)).hasMessageContaining("names partition 2");
    assertThatThrownBy(() -> fresh.link(-1, 0, 1)).hasMessageContaining("not negative");
    assertThatThrownBy(() -> fresh.crossingTime(Double.NaN)).hasMessageContaining("NaN");
    assertThatThrownBy(() -> fresh.local().get(0).send(1, 1, EMPTY))
        .hasMessageContaining("start() has not been called");
  }
}
