package horizon.lte.network;

import horizon.lte.radio.Carrier;
import horizon.lte.radio.ChannelModel;
import horizon.lte.radio.HexGrid;
import horizon.lte.radio.Position;
import horizon.lte.radio.Receiver;
import horizon.lte.random.RandomStream;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds a scenario's units and finds them by number. The directory itself never changes, so any
 * event may use it to address another unit.
 */
public final class Network {
  private final Scenario scenario;
  private final List<Cell> cells;
  private final List<Terminal> terminals;
  private final Medium medium;

  public Network(Scenario scenario) {
    this.scenario = scenario;
    RandomStream seeds = new RandomStream(scenario.seed());
    cells = createCells(scenario, seeds.split());
    terminals = createTerminals(seeds.split());
    medium = new Medium(scenario.cells());
  }

  public Scenario scenario() {
    return scenario;
  }

  public List<Cell> cells() {
    return cells;
  }

  public List<Terminal> terminals() {
    return terminals;
  }

  public Medium medium() {
    return medium;
  }

  public Cell cellOf(int terminal) {
    return cells.get(cellNumberOf(terminal));
  }

  public Terminal addresseeOf(Reception reception) {
    return terminals.get(reception.transportBlock().terminal());
  }

  public int cellNumberOf(int terminal) {
    return terminal % scenario.cells();
  }

  private static List<Cell> createCells(Scenario scenario, RandomStream seeds) {
    List<Cell> created = new ArrayList<>();
    for (int number = 0; number < scenario.cells(); number++) {
      created.add(new Cell(number, scenario, seeds.split()));
    }
    return List.copyOf(created);
  }

  private List<Terminal> createTerminals(RandomStream seeds) {
    Variant variant = scenario.variant();
    List<Position> sites = HexGrid.sites(scenario.cells());
    ChannelModel model = variant.channelModel();
    double dopplerCycles = Carrier.dopplerHz(scenario.kilometresPerHour()) * Frame.LENGTH / 1e6;
    List<Terminal> created = new ArrayList<>();
    for (int number = 0; number < scenario.terminals(); number++) {
      RandomStream random = seeds.split();
      Position position = HexGrid.randomPointAround(sites.get(cellNumberOf(number)), random);
      Receiver receiver = new Receiver(position, sites, model, dopplerCycles, random);
      int slot =
          cellOf(number)
              .attach(number, variant.source(scenario.kilobitsPerSecond(), seeds.split()));
      created.add(new Terminal(slot, receiver, scenario.frames()));
    }
    return List.copyOf(created);
  }
}
