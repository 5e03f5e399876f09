package horizon.conformance.desmoj.model;

import desmoj.core.dist.ContDistUniform;
import desmoj.core.simulator.Entity;
import desmoj.core.simulator.Model;
import desmoj.core.simulator.Queue;

/** A unit of a {@link Plant}, with a distribution, a queue and a timer that are its own. */
final class Station extends Entity {
  final Plant plant;
  final int index;
  final ContDistUniform service;
  final Queue<Item> queue;
  final Note timer;

  /** The steps that have started. */
  int step;

  Station(Plant plant, Model owner, int index) {
    super(owner, "station", true);
    this.plant = plant;
    this.index = index;
    service = new ContDistUniform(owner, "service " + index, 1, 2, true, true);
    service.reset();
    queue = new Queue<>(owner, "queue " + index, true, true);
    timer = new Note(owner);
  }

  /** Differs from step to step and between stations. */
  double value() {
    return (index * 31 + step * 17) % 23 / 7.0;
  }

  boolean isAt(int station, int stepNumber) {
    return index == station && step == stepNumber;
  }

  void say(Object remark) {
    System.out.println("station " + index + " step " + step + ": " + remark);
  }
}
