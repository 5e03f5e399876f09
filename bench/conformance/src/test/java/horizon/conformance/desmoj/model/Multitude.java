package horizon.conformance.desmoj.model;

import co.paralleluniverse.fibers.SuspendExecution;
import desmoj.core.simulator.SimProcess;
import desmoj.core.simulator.TimeInstant;
import java.lang.management.ManagementFactory;

/** Starts as many processes as its argument says, none of which ends. */
public final class Multitude {
  private static int alive;

  private Multitude() {}

  public static void main(String[] arguments) {
    Bench bench = new Bench("multitude");
    bench.getExperiment().traceOff(new TimeInstant(0));
    for (int i = 0; i < Integer.parseInt(arguments[0]); i++) {
      new SimProcess(bench, "process", false) {
        @Override
        public void lifeCycle() throws SuspendExecution {
          alive++;
          passivate();
        }
      }.activate();
    }
    bench.getExperiment().start();
    int threads = ManagementFactory.getThreadMXBean().getPeakThreadCount();
    System.out.println(alive + " are alive, on " + (threads < 100 ? "few" : threads) + " threads");
    bench.finish();
  }
}
