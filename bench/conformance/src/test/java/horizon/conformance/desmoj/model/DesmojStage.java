package horizon.conformance.desmoj.model;

import desmoj.core.simulator.Experiment;
import desmoj.core.simulator.ExternalEvent;
import desmoj.core.simulator.Model;
import desmoj.core.simulator.TimeSpan;
import horizon.conformance.guard.Stage;
import horizon.conformance.guard.Trap;

/** Plays a {@link Trap} on DESMO-J. */
public final class DesmojStage extends Model implements Stage {
  private DesmojStage() {
    super(null, "stage", false, false);
    connectToExperiment(new Experiment("trap", false));
  }

  public static void main(String[] arguments) {
    Trap.play(arguments[0], DesmojStage::new);
  }

  @Override
  public void after(double delay, Runnable handler) {
    new ExternalEvent(this, "step", false) {
      @Override
      public void eventRoutine() {
        handler.run();
      }
    }.schedule(new TimeSpan(delay));
  }

  @Override
  public double now() {
    return presentTime().getTimeAsDouble();
  }

  @Override
  public void stop() {
    getExperiment().stop();
  }

  @Override
  public void run() {
    getExperiment().start();
  }

  @Override
  public String description() {
    return "Undeclared events.";
  }

  @Override
  public void init() {}

  @Override
  public void doInitialSchedules() {}
}
