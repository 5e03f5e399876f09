package horizon.conformance.desmoj.model;

import desmoj.core.report.Message;
import desmoj.core.report.MessageReceiver;
import desmoj.core.report.Reporter;
import desmoj.core.report.SimulationRunReporter;
import desmoj.core.report.TraceNote;
import java.util.Arrays;

/** A model's own output. It numbers its lines without a lock, as stock lets it. */
public final class PrintingReceiver implements MessageReceiver {
  private int lines;

  @Override
  public void receive(Message message) {
    String source =
        message instanceof TraceNote note ? note.getEntity() + " " + note.getEvent() : "";
    print(String.join(" ", message.getTime(), message.getModelName(), source, message.toString()));
  }

  @Override
  public void receive(Reporter reporter) {
    // That one has the wall-clock time.
    if (!(reporter instanceof SimulationRunReporter)) {
      print(Arrays.toString(reporter.getEntries()));
    }
  }

  private void print(String line) {
    System.out.println(++lines + " " + line);
  }
}
