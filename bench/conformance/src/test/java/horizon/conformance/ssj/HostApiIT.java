package horizon.conformance.ssj;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.conformance.jvm.Stats;
import horizon.conformance.ssj.binding.ListChoice;
import horizon.conformance.ssj.model.EventUse;
import horizon.conformance.ssj.model.OnList;
import horizon.conformance.ssj.model.OutputUse;
import horizon.conformance.ssj.model.SimulatorUse;
import horizon.conformance.ssj.model.StatisticUse;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** All of SSJ's API gives stock's results from declared events. */
class HostApiIT {
  /** Uses that must not cost the run its parallelism. The others may wait for their turn. */
  private static final Set<Enum<?>> OVERLAPPING =
      Set.of(
          StatisticUse.UPDATES,
          StatisticUse.SUBCLASSES,
          StatisticUse.LISTENERS,
          StatisticUse.OWN_QUEUES,
          StatisticUse.OWN_STREAMS,
          OutputUse.STANDARD_STREAMS,
          OutputUse.AT_RETIREMENT,
          EventUse.PROTECTED_FIELDS,
          EventUse.CONTINUOUS_VARIABLE,
          SimulatorUse.SUBCLASS,
          SimulatorUse.RESTARTS,
          SimulatorUse.REPLICATIONS,
          SimulatorUse.ON_SEVERAL_THREADS);

  private static final Set<Enum<?>> IN_ORDER =
      Set.of(SimulatorUse.OWN_REMOVE_FIRST_EVENT, SimulatorUse.OWN_LOOP);

  @TempDir Path scratch;

  @ParameterizedTest(name = "{0}")
  @EnumSource
  void statistics(StatisticUse use) {
    check(use);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  void output(OutputUse use) {
    check(use);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  void events(EventUse use) {
    check(use);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  void simulators(SimulatorUse use) {
    check(use);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  void everyIterableListRunsInParallel(ListChoice list) {
    Stats stats = Ssj.compare(Ssj.launch(scratch, OnList.class, list)).stats();

    assertThat(stats.overlapped() > 0)
        .as("events overlapped: %s", stats)
        .isEqualTo(list != ListChoice.NOT_ITERABLE);
  }

  private void check(Enum<?> use) {
    Stats stats = Ssj.compare(Ssj.launch(scratch, use.getDeclaringClass(), use)).stats();

    if (OVERLAPPING.contains(use)) {
      assertThat(stats.overlapped()).as("overlapped events").isPositive();
    } else if (IN_ORDER.contains(use)) {
      assertThat(stats.overlapped()).as("overlapped events").isZero();
    }
  }
}
