package horizon.lte.jist;

import horizon.api.Duration;
import horizon.lte.network.Cell;
import horizon.lte.network.Feedback;
import horizon.lte.network.Frame;
import horizon.lte.network.Transmission;
import jist.runtime.JistAPI;

/** A cell's events. */
public interface CellEntity extends JistAPI.Proxiable {
  /** It fills a downlink TTI. */
  void allocate();

  /** A terminal's feedback reaches it in an uplink TTI. */
  void report(Feedback feedback);

  final class Handler implements CellEntity {
    final CellEntity self = (CellEntity) JistAPI.proxy(this, CellEntity.class);
    private final Cell cell;
    private final MediumEntity medium;

    Handler(Cell cell, MediumEntity medium) {
      this.cell = cell;
      this.medium = medium;
    }

    @Override
    @Duration(Frame.ALLOCATE_DURATION)
    public void allocate() {
      Transmission transmission = cell.allocate();
      JistAPI.sleep(Frame.ALLOCATE_DURATION);
      medium.carry(transmission);
      if (cell.hasNextFrame()) {
        JistAPI.sleep(Frame.LENGTH - Frame.ALLOCATE_DURATION);
        self.allocate();
      }
    }

    @Override
    @Duration(Frame.REPORT_DURATION)
    public void report(Feedback feedback) {
      cell.accept(feedback);
    }
  }
}
