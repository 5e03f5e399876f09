package horizon.adapter.desmoj;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class HandoverTest {
  @Test
  void aParkThatReturnsEarlyDoesNotLetItsThreadGoOn() throws InterruptedException {
    Thread process = new Thread(Handover::parked);
    process.start();
    LockSupport.unpark(process);
    while (process.isAlive() && process.getState() != Thread.State.WAITING) {
      Thread.onSpinWait();
    }
    assertThat(process.isAlive()).isTrue();

    Handover.waking(process);
    LockSupport.unpark(process);
    process.join();
  }
}
