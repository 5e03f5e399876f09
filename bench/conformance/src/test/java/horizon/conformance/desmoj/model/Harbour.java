package horizon.conformance.desmoj.model;

import desmoj.core.dist.ContDistExponential;
import desmoj.core.dist.ContDistUniform;
import desmoj.core.simulator.Entity;
import desmoj.core.simulator.Event;
import desmoj.core.simulator.Experiment;
import desmoj.core.simulator.ExternalEvent;
import desmoj.core.simulator.Model;
import desmoj.core.simulator.Queue;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeOperations;
import desmoj.core.simulator.TimeSpan;
import desmoj.core.statistic.Tally;
import java.util.List;

/**
 * A model as users write them, which knows nothing of the agent. Ships queue for berths, and each
 * ship has a survey to compute. The argument {@code bar} leaves the default progress bar on.
 */
public final class Harbour extends Model {
  private final Appointment appointment = new Appointment();
  private Queue<Ship> waiting;
  private ContDistExponential arrivals;
  private ContDistUniform stays;
  private Tally turnaround;
  private int freeBerths = 2;

  private Harbour() {
    super(null, "harbour", true, true);
  }

  public static void main(String[] arguments) {
    Experiment experiment = new Experiment("harbour");
    new Harbour().connectToExperiment(experiment);
    if (!List.of(arguments).contains("bar")) {
      experiment.setShowProgressBar(false);
    }
    experiment.tracePeriod(new TimeInstant(0), new TimeInstant(100));
    experiment.debugPeriod(new TimeInstant(0), new TimeInstant(20));
    experiment.stop(new TimeInstant(1000));
    experiment.start();
    experiment.report();
    experiment.finish();
    OutputFiles.print(experiment);
  }

  @Override
  public String description() {
    return "Ships at berths";
  }

  @Override
  public void init() {
    waiting = new Queue<>(this, "waiting", true, true);
    waiting.debugOn();
    arrivals = new ContDistExponential(this, "arrivals", 3, true, true);
    stays = new ContDistUniform(this, "stays", 3, 7, true, true);
    turnaround = new Tally(this, "turnaround", true, true);
  }

  @Override
  public void doInitialSchedules() {
    new Survey().schedule(new Ship(), new TimeSpan(1));
    new Survey().schedule(new Ship(), new TimeSpan(1.5));
    new Arrival().schedule(new TimeSpan(2));
  }

  private void berth() {
    if (freeBerths > 0 && !waiting.isEmpty()) {
      freeBerths--;
      new Departure().schedule(waiting.removeFirst(), stays);
    }
  }

  private final class Ship extends Entity {
    final TimeInstant arrival = presentTime();
    int surveys;

    Ship() {
      super(Harbour.this, "ship", true);
    }
  }

  private final class Arrival extends ExternalEvent {
    Arrival() {
      super(Harbour.this, "arrival", true);
    }

    @Override
    public void eventRoutine() {
      Ship ship = new Ship();
      waiting.insert(ship);
      berth();
      new Survey().schedule(ship, new TimeSpan(1));
      schedule(arrivals);
    }
  }

  private final class Departure extends Event<Ship> {
    Departure() {
      super(Harbour.this, "departure", true);
    }

    @Override
    public void eventRoutine(Ship ship) {
      turnaround.update(TimeOperations.diff(presentTime(), ship.arrival));
      System.out.println(ship + " leaves after " + ship.surveys + " surveys");
      freeBerths++;
      berth();
    }
  }

  /** Uses only its ship, and schedules nothing sooner than 1. */
  private final class Survey extends Event<Ship> {
    Survey() {
      super(Harbour.this, "survey", true);
    }

    @Override
    public void eventRoutine(Ship ship) {
      appointment.attend();
      if (++ship.surveys < 8) {
        schedule(ship, new TimeSpan(1));
      }
    }
  }
}
