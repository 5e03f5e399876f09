package horizon.synthetic.desmoj;

import static org.assertj.core.api.Assertions.assertThat;

import desmoj.core.simulator.Experiment;
import desmoj.core.simulator.TimeOperations;
import org.junit.jupiter.api.Test;

class DesmojPartitionHostTest {
  @Test
  void aTimeGetsItsOwnTickOrElseTheNext() {
    new Experiment("Ticks", false).finish();
    double ticksPerUnit = TimeOperations.getEpsilon().convert(1, TimeOperations.getReferenceUnit());
    assertThat(ticksPerUnit).isGreaterThan(1);
    for (long tick = 0; tick < 10_000_000; tick += 100_000 / 8) {
      double time = tick / ticksPerUnit;
      assertThat(tickOf(time)).isEqualTo(tick);
      assertThat(tickOf(Math.nextUp(time))).isEqualTo(tick + 1);
    }
  }

  private static long tickOf(double time) {
    return DesmojPartitionHost.firstTickFrom(time).getTimeInEpsilon();
  }
}
