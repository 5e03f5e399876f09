package horizon.cli.figures;

import horizon.cli.launch.Host;
import java.io.IOException;

/** One table of figures. To add one, implement this and list it in {@link Figures}. */
interface Section {
  /** The name on the command line. */
  String name();

  default Host host() {
    return Host.SSJ;
  }

  Table measure(Bench bench) throws IOException, InterruptedException;
}
