package horizon.adapter.desmoj.process;

import org.jspecify.annotations.Nullable;

/**
 * Runs virtual threads for the scheduler on Java 21 to 23. There, one that holds inside {@code
 * synchronized} cannot leave the thread that runs it. It then keeps this one, and the stage gets
 * another.
 */
final class Carrier extends Thread {
  private final Signal ordered = new Signal();
  private final Signal done = new Signal();
  private @Nullable VirtualCoroutine load;

  private Carrier() {
    super(null, null, "horizon-carrier", 0, false);
    setDaemon(true);
  }

  /** Gives a process its turn, and returns when that is over. */
  static void carry(VirtualCoroutine process) {
    Stage stage = process.stage;
    Carrier carrier = process.unpin();
    if (carrier == null) {
      carrier = stage.carrier;
      if (carrier == null) {
        carrier = new Carrier();
        carrier.start();
      }
      stage.carrier = null;
      carrier.load = process;
      carrier.ordered.give();
    }
    carrier.done.awaitSoon();
    if (carrier.load != null) {
      return;
    }
    if (stage.carrier == null) {
      stage.carrier = carrier;
    } else {
      carrier.ordered.give();
    }
  }

  /** Ends the stage's idle carrier, when its scheduler leaves the loop. */
  static void dismiss(Stage stage) {
    Carrier idle = stage.carrier;
    stage.carrier = null;
    if (idle != null) {
      idle.ordered.give();
    }
  }

  /** Called by the process that is pinned to it, to end its turn. */
  void abandon() {
    done.give();
  }

  @Override
  public void run() {
    while (true) {
      ordered.awaitSoon();
      VirtualCoroutine process = load;
      if (process == null || !process.runTurn()) {
        return;
      }
      load = null;
      done.give();
    }
  }
}
