package horizon.conformance.ssj.model;

import horizon.conformance.guard.Stage;
import horizon.conformance.guard.Trap;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Sim;

/** Plays a {@link Trap} on SSJ. */
public final class SsjStage implements Stage {
  public static void main(String[] arguments) {
    Sim.init();
    Trap.play(arguments[0], SsjStage::new);
  }

  @Override
  public void after(double delay, Runnable handler) {
    new Event() {
      @Override
      public void actions() {
        handler.run();
      }
    }.schedule(delay);
  }

  @Override
  public double now() {
    return Sim.time();
  }

  @Override
  public void stop() {
    Sim.stop();
  }

  @Override
  public void run() {
    Sim.start();
  }
}
