package horizon.lte.jist;

import horizon.api.Duration;
import horizon.lte.network.Feedback;
import horizon.lte.network.Frame;
import horizon.lte.network.Reception;
import horizon.lte.network.Terminal;
import jist.runtime.JistAPI;

/** A terminal's events. */
public interface TerminalEntity extends JistAPI.Proxiable {
  /** Its channel fades on, and it measures that for its cell. */
  void measure();

  /** It works out the SINR of a transport block, and decodes it or fails to. */
  void receive(Reception reception);

  final class Handler implements TerminalEntity {
    final TerminalEntity self = (TerminalEntity) JistAPI.proxy(this, TerminalEntity.class);
    private final Terminal terminal;
    private final CellEntity cell;

    Handler(Terminal terminal, CellEntity cell) {
      this.terminal = terminal;
      this.cell = cell;
    }

    @Override
    @Duration(Frame.MEASURE_DURATION)
    public void measure() {
      Feedback feedback = terminal.measure();
      JistAPI.sleep(Frame.LENGTH);
      if (terminal.hasNextFrame()) {
        self.measure();
      }
      JistAPI.sleep(Frame.REPORT_DELAY - Frame.LENGTH);
      cell.report(feedback);
    }

    @Override
    @Duration(Frame.RECEIVE_DURATION)
    public void receive(Reception reception) {
      terminal.receive(reception);
    }
  }
}
