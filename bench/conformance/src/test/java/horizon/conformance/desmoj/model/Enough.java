package horizon.conformance.desmoj.model;

import desmoj.core.simulator.ModelCondition;

/** A stop condition that looks at every station. */
final class Enough extends ModelCondition {
  private final Plant plant;
  private final int steps;

  Enough(Plant plant, int steps) {
    super(plant, "enough", true);
    this.plant = plant;
    this.steps = steps;
  }

  @Override
  public boolean check() {
    return plant.stations.stream().mapToInt(station -> station.step).sum() >= steps;
  }
}
