package horizon.synthetic.ssj;

import horizon.synthetic.BadParameterException;
import horizon.synthetic.Hold;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** An event of the hold model, which schedules itself again. */
final class HoldEvent extends Event {
  private final Hold hold;
  private final ExponentialGen delays;
  private final int index;

  private HoldEvent(Simulator simulator, Hold hold, ExponentialGen delays, int index) {
    super(simulator);
    this.hold = hold;
    this.delays = delays;
    this.index = index;
  }

  static String run(Hold hold, Simulator simulator) {
    if (hold.usesProcesses()) {
      throw new BadParameterException("style=processes needs --host desmoj");
    }
    var delays = new ExponentialGen(new MRG32k3a(), 1 / Hold.MEAN);
    for (int index = 0; index < hold.pending(); index++) {
      new HoldEvent(simulator, hold, delays, index).schedule(delays.nextDouble());
    }
    simulator.start();
    return hold.report(simulator.time());
  }

  @Override
  public void actions() {
    if (hold.isLast(index)) {
      sim.stop();
    }
    schedule(delays.nextDouble());
  }
}
