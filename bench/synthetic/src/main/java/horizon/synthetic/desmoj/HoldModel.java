package horizon.synthetic.desmoj;

import co.paralleluniverse.fibers.SuspendExecution;
import desmoj.core.dist.ContDistExponential;
import desmoj.core.simulator.Entity;
import desmoj.core.simulator.Event;
import desmoj.core.simulator.Model;
import desmoj.core.simulator.SimProcess;
import desmoj.core.simulator.TimeSpan;
import horizon.synthetic.Hold;

/** The hold model as DESMO-J's manual would write it: with a new event each time, or processes. */
final class HoldModel extends Model {
  private final Hold hold;

  HoldModel(Hold hold) {
    super(null, "Hold", false, false);
    this.hold = hold;
  }

  @Override
  public String description() {
    return "The hold model.";
  }

  @Override
  public void init() {}

  @Override
  public void doInitialSchedules() {
    var delays = new ContDistExponential(this, "Delay", Hold.MEAN, false, false);
    for (int index = 0; index < hold.pending(); index++) {
      if (hold.usesProcesses()) {
        new Sleeper(index, delays).activate();
      } else {
        new Turn(delays).schedule(new Holder(index), new TimeSpan(delays.sample()));
      }
    }
  }

  private void note(int holder) {
    if (hold.isLast(holder)) {
      getExperiment().stop();
    }
  }

  private final class Holder extends Entity {
    final int index;

    Holder(int index) {
      super(HoldModel.this, "Holder", false);
      this.index = index;
    }
  }

  private final class Turn extends Event<Holder> {
    private final ContDistExponential delays;

    Turn(ContDistExponential delays) {
      super(HoldModel.this, "Turn", false);
      this.delays = delays;
    }

    @Override
    public void eventRoutine(Holder holder) {
      note(holder.index);
      new Turn(delays).schedule(holder, new TimeSpan(delays.sample()));
    }
  }

  private final class Sleeper extends SimProcess {
    private final int index;
    private final ContDistExponential delays;

    Sleeper(int index, ContDistExponential delays) {
      super(HoldModel.this, "Sleeper", false);
      this.index = index;
      this.delays = delays;
    }

    @Override
    public void lifeCycle() throws SuspendExecution {
      while (true) {
        hold(new TimeSpan(delays.sample()));
        note(index);
      }
    }
  }
}
