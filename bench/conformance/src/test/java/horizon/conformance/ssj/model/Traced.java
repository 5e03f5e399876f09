package horizon.conformance.ssj.model;

import horizon.api.Duration;
import horizon.api.Horizon;
import horizon.api.Unit;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Sim;

/**
 * Two units that take turns every ten time units. The argument says whether event 40 ends the run,
 * and how.
 */
@Duration(0)
public final class Traced extends Event {
  public static final String TYPE = "horizon.conformance.ssj.model.Traced";
  public static final int LAST_EVENT = 40;

  @Unit private final int unit;
  private final String ending;

  private Traced(int unit, String ending) {
    this.unit = unit;
    this.ending = ending;
  }

  public static void main(String[] arguments) {
    Sim.init();
    new Traced(0, arguments[0]).schedule(0);
    new Traced(1, arguments[0]).schedule(10);
    Sim.start();
    System.out.println("the list was empty at " + Sim.time());
  }

  @Override
  public void actions() {
    int number = (int) (Sim.time() / 10) + 1;
    if (ending.equals("halt") && number == LAST_EVENT - 2) {
      outlastFlush();
    }
    if (number == LAST_EVENT) {
      end();
    }
    if (unit == 1) {
      Horizon.extendDurationTo(5);
    }
    if (number + 2 <= 2 * LAST_EVENT) {
      new Traced(unit, ending).schedule(20);
    }
  }

  private void end() {
    switch (ending) {
      case "throw" -> throw new IllegalStateException("the end");
      case "exit" -> System.exit(3);
      case "halt" -> Runtime.getRuntime().halt(4);
      default -> {}
    }
  }

  private static void outlastFlush() {
    try {
      Thread.sleep(300);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
