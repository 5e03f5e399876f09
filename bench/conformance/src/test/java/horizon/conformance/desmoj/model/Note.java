package horizon.conformance.desmoj.model;

import desmoj.core.simulator.Entity;
import desmoj.core.simulator.Event;
import desmoj.core.simulator.Model;
import horizon.api.Duration;

/** A declared event that only says when it ran, and on which entity. */
@Duration(1)
final class Note extends Event<Entity> {
  Note(Model owner) {
    super(owner, "note", true);
  }

  @Override
  public void eventRoutine(Entity entity) {
    sendTraceNote("is noted");
    System.out.println(this + " of " + entity + " at " + presentTime());
  }
}
