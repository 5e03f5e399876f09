package horizon.engine;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import horizon.api.HasDuration;
import horizon.api.Unit;
import horizon.engine.report.RunStoppedError;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Each test forces its interleaving with latches, so a missing overlap fails it. */
class EngineTest {
  private final ToyHost host = new ToyHost(ToyHost.Ties.RANKED, false);
  private final List<String> log = new ArrayList<>();

  private record Job(@Unit String unit, double duration, Runnable body)
      implements ToyHost.Event, HasDuration {
    @Override
    public void handle(ToyHost host) {
      body.run();
    }
  }

  private void at(long delay, String unit, double duration, Runnable body) {
    host.schedule(new Job(unit, duration, body), delay, 0);
  }

  private void note(String line) {
    host.inOrder(() -> log.add(line));
  }

  private static void await(CountDownLatch latch) {
    try {
      assertThat(latch.await(30, SECONDS)).as("the other event ran meanwhile").isTrue();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  @AfterEach
  void noWorkerOutlivesTheRun() {
    assertThat(Thread.getAllStackTraces().keySet()).noneMatch(thread -> thread instanceof Worker);
    assertThat(System.out).isNotInstanceOf(DeferringStream.class);
  }

  @Test
  void successorsOfFinishedEventsRunWhileTheOldestStillDoes() {
    CountDownLatch slowRuns = new CountDownLatch(1);
    CountDownLatch grandchild = new CountDownLatch(1);
    at(
        0,
        "slow",
        100,
        () -> {
          slowRuns.countDown();
          await(grandchild);
          note("slow");
        });
    Runnable last =
        () -> {
          note("grandchild");
          grandchild.countDown();
        };
    at(
        1,
        "a",
        1,
        () -> {
          await(slowRuns);
          at(1, "b", 1, () -> at(1, "a", 1, last));
        });
    assertThat(host.run(Sync.BARRIER, 2).overlapped()).isEqualTo(4);
    assertThat(log).containsExactly("slow", "grandchild");
  }

  @Test
  void extendingADurationLetsLaterEventsStart() {
    CountDownLatch later = new CountDownLatch(1);
    at(
        0,
        "a",
        1,
        () -> {
          ModelCalls.extendDurationTo(10);
          await(later);
          note("a");
        });
    at(
        5,
        "b",
        1,
        () -> {
          note("b");
          later.countDown();
        });
    host.run(Sync.BARRIER, 2);
    assertThat(log).containsExactly("a", "b");
  }

  @Test
  void anEventPassesOneThatWaitsForItsUnit() {
    ToyHost tame = new ToyHost(ToyHost.Ties.RANKED, true);
    CountDownLatch met = new CountDownLatch(2);
    Runnable meet =
        () -> {
          met.countDown();
          await(met);
        };
    tame.schedule(new Job("a", 0, meet), 0, 0);
    tame.schedule(new Job("a", 0, () -> {}), 0, 0);
    tame.schedule(new Job("b", 0, meet), 0, 0);
    assertThat(tame.run(Sync.BARRIER, 2).overlapped()).isGreaterThanOrEqualTo(2);
  }

  @Test
  void anOlderExceptionEndsTheRunAndAYoungerWaitingEventCannotCatchIt() {
    CountDownLatch waiting = new CountDownLatch(1);
    RuntimeException thrown = new IllegalStateException("older");
    at(
        0,
        "a",
        5,
        () -> {
          note("before");
          await(waiting);
          throw thrown;
        });
    at(
        1,
        "b",
        5,
        () -> {
          waiting.countDown();
          try {
            host.pending();
          } catch (RuntimeException | Error swallowed) {
            note("swallowed");
          }
        });
    assertThatThrownBy(() -> host.run(Sync.BARRIER, 2)).isSameAs(thrown);
    assertThat(log).containsExactly("before");
  }

  @Test
  void aStopFromAnotherThreadRetiresAllThatHasStarted() {
    CountDownLatch younger = new CountDownLatch(1);
    at(
        0,
        "a",
        5,
        () -> {
          await(younger);
          host.stopped = true;
          note("a");
        });
    at(
        1,
        "b",
        5,
        () -> {
          note("b");
          younger.countDown();
        });
    at(50, null, 0, () -> note("too late"));
    host.run(Sync.BARRIER, 2);
    assertThat(log).containsExactly("a", "b");
  }

  @Test
  void anExtensionIsHeldAgainstWhatWasAlreadyScheduled() {
    at(
        0,
        "a",
        1,
        () -> {
          at(2, "a", 0, () -> {});
          ModelCalls.extendDurationTo(3);
        });
    assertThatThrownBy(() -> host.run(Sync.BARRIER, 1))
        .isInstanceOf(RunStoppedError.class)
        .hasMessageContainingAll(Job.class.getName(), "duration 3.0", "delay 2.0");
  }

  @Test
  void aNegativeDurationStopsTheRun() {
    at(0, "a", -1, () -> note("ran"));
    assertThatThrownBy(() -> host.run(Sync.BARRIER, 2))
        .hasMessageContainingAll("zero or more", "-1.0");
    assertThat(log).isEmpty();
  }

  @Test
  void waitingWithALockThatTheOldestNeedsStopsTheRunInsteadOfHanging() {
    Object lock = new Object();
    CountDownLatch oldestRuns = new CountDownLatch(1);
    CountDownLatch locked = new CountDownLatch(1);
    at(
        0,
        "a",
        5,
        () -> {
          oldestRuns.countDown();
          await(locked);
          synchronized (lock) {
            note("a");
          }
        });
    at(
        1,
        "b",
        5,
        () -> {
          await(oldestRuns);
          synchronized (lock) {
            locked.countDown();
            host.pending();
          }
        });
    assertThatThrownBy(() -> host.run(Sync.BARRIER, 2))
        .isInstanceOf(RunStoppedError.class)
        .hasMessageContaining("holds a lock");
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void waitingWithALockThatTheHomeThreadNeedsStopsTheRunToo() {
    Thread home = Thread.currentThread();
    Object lock = new Object();
    CountDownLatch allRunning = new CountDownLatch(3);
    CountDownLatch locked = new CountDownLatch(1);
    AtomicInteger youngestOnAWorker = new AtomicInteger();
    for (int i = 0; i < 3; i++) {
      int age = i;
      at(
          i,
          "unit " + i,
          5,
          () -> {
            boolean atHome = Thread.currentThread().equals(home);
            youngestOnAWorker.accumulateAndGet(atHome ? 0 : age, Math::max);
            allRunning.countDown();
            await(allRunning);
            if (age == youngestOnAWorker.get()) {
              synchronized (lock) {
                locked.countDown();
                host.pending();
              }
            } else if (atHome) {
              await(locked);
              synchronized (lock) {
                note("home");
              }
            }
          });
    }
    assertThatThrownBy(() -> host.run(Sync.BARRIER, 3)).hasMessageContaining("holds a lock");
  }

  @Test
  void anEventThatRecordsWithoutEndWaitsForItsTurnInstead() {
    int[] done = new int[1];
    at(
        0,
        "a",
        5,
        () -> {
          for (int i = 0; i < 100_000; i++) {
            ModelCalls.atRetirement(() -> done[0]++);
          }
          note("ahead: " + Lanes.current().isAhead());
        });
    host.run(Sync.BARRIER, 2);
    assertThat(done[0]).isEqualTo(100_000);
    assertThat(log).containsExactly("ahead: false");
  }
}
