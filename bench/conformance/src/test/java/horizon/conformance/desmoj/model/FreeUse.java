package horizon.conformance.desmoj.model;

import desmoj.core.dist.ContDistUniform;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeOperations;
import desmoj.core.simulator.TimeSpan;
import desmoj.core.statistic.TimeSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Calls that must not make an event wait: two events that have made them meet. */
public enum FreeUse implements Scenario {
  CLOCK_AND_CURRENT(
      plant ->
          station -> {
            TimeInstant now = station.presentTime();
            station.say(TimeOperations.diff(TimeOperations.add(now, new TimeSpan(0.5)), now));
            station.say(plant.getExperiment().getSimClock().getTime());
            station.say(station.current() + " " + station.currentEntityAll());
            station.say(station.isCurrent() + " " + station.currentSimProcess());
            station.say(station.currentModel() + " " + station.currentEvent().getClass());
          }),
  NEW_EVENTS_AND_ENTITIES(
      plant ->
          station -> {
            for (int i = 0; i <= station.index; i++) {
              new Note(plant).schedule(new Item(plant), new TimeSpan(20));
            }
            new Item(plant).schedule(new Note(plant), new TimeInstant(40));
          }),
  PRIORITY_OF_A_NEW_EVENT(
      plant ->
          station -> {
            Note note = new Note(plant);
            note.setSchedulingPriority((station.index + station.step) % 3 - 1);
            note.schedule(station, new TimeInstant(20));
          }),
  OWN_DISTRIBUTION(plant -> station -> station.say(station.service.sample())),
  DELAY_FROM_OWN_DISTRIBUTION(
      plant -> {
        // After the meeting: a note that waited for its item's name would hold the barrier.
        List<ContDistUniform> delays = new ArrayList<>();
        for (Station station : plant.stations) {
          delays.add(new ContDistUniform(plant, "delay " + station.index, 20, 30, true, true));
        }
        return station -> new Note(plant).schedule(new Item(plant), delays.get(station.index));
      }),
  OWN_QUEUE(
      plant -> {
        // A traced queue would wait for the name of a new item.
        plant.stations.forEach(station -> station.queue.insert(new Item(plant)));
        return station -> {
          station.queue.insert(station.queue.removeFirst());
          station.say(station.queue.length() + " " + station.queue.averageWaitTime());
        };
      }),
  NEW_ENTITIES_IN_OWN_QUEUE(
      plant -> {
        for (Station station : plant.stations) {
          station.queue.traceOff();
        }
        return station -> {
          station.queue.insert(new Item(plant));
          if (station.step % 3 == 1) {
            station.queue.remove(station.queue.first());
          }
        };
      }),
  TALLY(
      plant ->
          station -> {
            plant.tally.update(station.value());
            plant.tally.update(new TimeSpan(station.value()));
          }),
  COUNT(
      plant ->
          station -> {
            plant.count.update();
            plant.count.update(station.index - 3L);
          }),
  ACCUMULATE(plant -> station -> plant.level.update(station.value())),
  HISTOGRAM(plant -> station -> plant.histogram.update(station.value())),
  TIME_SERIES(
      plant -> {
        TimeSeries series =
            new TimeSeries(
                plant, "series", "series.txt", new TimeInstant(2), new TimeInstant(11), true, true);
        series.reset();
        return station -> series.update(station.value());
      }),
  TRACE_NOTES(plant -> station -> station.sendTraceNote("has " + station.value())),
  DEBUG_NOTES(
      plant -> {
        for (Station station : plant.stations) {
          station.debugOn();
        }
        plant.getExperiment().debugOn(new TimeInstant(0));
        return station -> station.sendDebugNote("has " + station.value());
      }),
  WARNINGS(plant -> station -> station.sendWarning("odd", "here", "" + station.value(), "none")),
  ONE_EVENT_OBJECT_FOR_ALL_UNITS(
      plant -> {
        Note note = new Note(plant);
        return station -> note.schedule(station, new TimeSpan(1.5));
      });

  @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
  private final Function<Plant, Consumer<Station>> work;

  FreeUse(Function<Plant, Consumer<Station>> work) {
    this.work = work;
  }

  @Override
  public void play() {
    Plant plant = new Plant(name());
    plant.doing(work.apply(plant)).meeting().run();
  }
}
