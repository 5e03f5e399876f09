package horizon.conformance.ssj.model;

import horizon.api.Horizon;
import horizon.api.Unit;
import horizon.conformance.timing.Naps;
import java.util.function.Supplier;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Sim;
import umontreal.ssj.stat.Tally;

/** Simultaneous events without durations, stopped by code that their handler does not name. */
public enum HiddenStop {
  BY_A_LISTENER,
  BY_STORED_RETIREMENT_WORK;

  private static final int EVENTS = 8;
  private static final Tally TALLY = new Tally();
  private static int retired;
  private static final Runnable COUNT = HiddenStop::count;

  private static final class Observe extends Event {
    @Unit final Node node = new Node(0);

    @Override
    public void actions() {
      Naps.sleep(5);
      TALLY.add(node.value());
    }
  }

  private static final class Count extends Event {
    @Unit final Node node = new Node(0);

    @Override
    public void actions() {
      Naps.sleep(5);
      node.absorb(new Node(1).value());
      Horizon.atRetirement(COUNT);
    }
  }

  private static void count() {
    if (++retired == EVENTS / 2 - 1) {
      Sim.stop();
    }
  }

  public static void main(String[] arguments) {
    Sim.init();
    Supplier<Event> event = Count::new;
    if (valueOf(arguments[0]) == BY_A_LISTENER) {
      TALLY.setBroadcasting(true);
      TALLY.addObservationListener((probe, value) -> count());
      event = Observe::new;
    }
    for (int i = 0; i < EVENTS; i++) {
      event.get().schedule(1);
    }
    Sim.start();
    System.out.println("stopped after " + retired);
  }
}
