package horizon.conformance.desmoj.binding;

import desmoj.core.simulator.Schedulable;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeSpan;
import horizon.conformance.property.Job;

/**
 * The DESMO-J event of a generated job. The event classes share no scheduling methods, since each
 * takes its own number of entities. Every method here schedules it for the job's present unit.
 */
interface JobEvent {
  Job job();

  void placeIn(TimeSpan delay);

  void placeAt(TimeInstant time);

  void placeBefore(Schedulable other);

  void placeAfter(Schedulable other);
}
