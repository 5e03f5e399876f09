package horizon.lte.jist;

import horizon.api.Duration;
import horizon.lte.network.Frame;
import horizon.lte.network.Medium;
import horizon.lte.network.Reception;
import horizon.lte.network.Transmission;
import java.util.List;
import jist.runtime.JistAPI;

/** The medium's events. */
public interface MediumEntity extends JistAPI.Proxiable {
  /** It takes a cell's transmission, and passes them all on once it has the last. */
  void carry(Transmission transmission);

  final class Handler implements MediumEntity {
    final MediumEntity self = (MediumEntity) JistAPI.proxy(this, MediumEntity.class);
    private final Medium medium;
    private final List<TerminalEntity> terminals;

    Handler(Medium medium, List<TerminalEntity> terminals) {
      this.medium = medium;
      this.terminals = terminals;
    }

    @Override
    @Duration(Frame.CARRY_DURATION)
    public void carry(Transmission transmission) {
      JistAPI.sleep(Frame.CARRY_DURATION);
      for (Reception reception : medium.carry(transmission)) {
        terminals.get(reception.transportBlock().terminal()).receive(reception);
      }
    }
  }
}
