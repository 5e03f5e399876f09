package horizon.conformance.ssj;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import horizon.api.Duration;
import horizon.api.Horizon;
import horizon.api.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** Runs in Surefire's own JVM, with the agent in its {@code argLine}. */
class SsjUnderSurefire {
  private final Simulator simulator = new Simulator();
  private final CountDownLatch bothRunning = new CountDownLatch(2);
  private final List<String> retired = new ArrayList<>();

  @Duration(10)
  private final class Meet extends Event {
    @Unit final String name;

    Meet(String name) {
      super(simulator);
      this.name = name;
    }

    @Override
    public void actions() {
      bothRunning.countDown();
      try {
        String line = name + " at " + sim.time() + ", met: " + bothRunning.await(60, SECONDS);
        Horizon.atRetirement(() -> retired.add(line));
      } catch (InterruptedException e) {
        throw new AssertionError(e);
      }
    }
  }

  @Test
  void eventsOverlapAndRetireInOrder() {
    simulator.init();
    new Meet("second").schedule(2);
    new Meet("first").schedule(1);
    simulator.start();
    assertThat(retired).containsExactly("first at 1.0, met: true", "second at 2.0, met: true");
  }
}
