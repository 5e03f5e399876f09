package horizon.conformance.desmoj.model;

import desmoj.core.dist.ContDistUniform;
import desmoj.core.simulator.Entity;
import desmoj.core.simulator.Queue;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeSpan;
import desmoj.core.statistic.Tally;
import java.util.function.Consumer;

/** Calls whose answers depend on what earlier events did. They may wait, but must be right. */
public enum OrderedUse implements Scenario {
  SHARED_DISTRIBUTION(station -> station.say(station.plant.arrivals.sample())),
  SHARED_DISTRIBUTION_THAT_ONE_UNIT_USES_FIRST(
      station -> {
        if (station.index == 3 || station.step > 9) {
          station.say(station.plant.arrivals.sample());
        }
      }),
  SHARED_QUEUE(
      station -> {
        Queue<Entity> line = station.plant.line;
        Item item = new Item(station.plant);
        item.setQueueingPriority(station.index % 2);
        line.insert(item);
        if (station.value() > 1) {
          station.say(line.removeFirst());
        }
        line.forEach(station::say);
      }),
  /** An insertion reads the priorities of all who wait, which their own events raise. */
  AGEING_IN_A_SHARED_QUEUE(
      station -> {
        station.setQueueingPriority(station.step);
        Queue<Entity> line = station.plant.line;
        if (station.step == 1) {
          line.insert(station);
        } else if (station.index == 0) {
          Item item = new Item(station.plant);
          item.setQueueingPriority(station.step);
          line.insert(item);
          station.say(line.get(item));
          line.remove(item);
        }
      }),
  READING_STATISTICS(
      station -> {
        Plant plant = station.plant;
        Plant.observe(station);
        plant.count.update();
        plant.histogram.update(station.value());
        switch (station.step % 4) {
          case 0 -> station.say(plant.tally.getMean() + " " + plant.tally.getStdDev());
          case 1 -> station.say(plant.level.getMean());
          case 2 -> station.say(plant.count.getObservations());
          default -> station.say(plant.histogram.getObservationsInCell(2));
        }
      }),
  RESETTING_A_STATISTIC(
      station -> {
        Plant.observe(station);
        if (station.isAt(2, 7)) {
          station.plant.tally.reset();
          station.plant.level.pause();
          station.service.reset();
        }
      }),
  NAMES_AND_NUMBERS(
      station -> {
        Item item = new Item(station.plant);
        switch (station.step % 4) {
          case 0 -> station.say(item.getName());
          case 1 -> station.say(item.getQuotedName());
          case 2 -> station.say(item);
          default -> station.say(item.getIdentNumber());
        }
        station.say(station.currentEvent());
      }),
  RENAMING_AND_CLONING(
      station -> {
        station.sendTraceNote("has its old name");
        station.rename("renamed");
        Item item = new Item(station.plant);
        new Note(station.plant).schedule(item.copy(), new TimeSpan(1));
        item.rename("renamed");
        new Note(station.plant).schedule(item, new TimeSpan(1));
      }),
  LOOKING_ENTITIES_UP(
      station -> {
        station.queue.insert(new Item(station.plant));
        station.say(station.plant.getEntity(Plant.STATIONS * (station.step + 1L)));
        station.say(station.plant.getEntities(true).size());
      }),
  NEW_REPORTABLES(
      station -> {
        String name = station.index + "." + station.step;
        ContDistUniform draws = new ContDistUniform(station.plant, name, 0, 1, true, true);
        new Tally(station.plant, name, true, true).update(draws.sample());
        new Queue<Item>(station.plant, name, true, true).insert(new Item(station.plant));
      }),
  ASKING_THE_SCHEDULE(
      station -> {
        station.say(station.isScheduled() + " " + station.timer.scheduledNext());
        station.timer.schedule(station, new TimeSpan(2.5));
        station.say(station.getScheduledEvents());
        station.say(station.plant.getExperiment().getScheduler());
      }),
  CANCELLING(
      station -> {
        if (station.step % 3 == 0) {
          station.timer.cancel();
        } else {
          station.timer.schedule(station, new TimeSpan(1.5));
        }
        if (station.step % 5 == 0) {
          station.cancel();
        }
      }),
  RESCHEDULING(
      station -> {
        switch (station.step % 4) {
          case 1 -> station.timer.schedule(station, new TimeSpan(1.5));
          case 2 -> station.timer.reSchedule(new TimeSpan(1));
          case 3 -> station.timer.reSchedule(new TimeInstant(station.step + 1.5));
          default -> station.reSchedule(new TimeSpan(1));
        }
      }),
  PLACING_BEFORE_AND_AFTER(
      station -> {
        Note anchor = new Note(station.plant);
        anchor.schedule(station, new TimeInstant(station.step + 2L));
        new Note(station.plant).scheduleBefore(anchor, new Item(station.plant));
        station.scheduleAfter(anchor, new Note(station.plant));
      }),
  CANCELLING_ONE_OF_TWO_EQUAL_NOTES(
      station -> {
        station.timer.cancel();
        station.timer.schedule(station, new TimeSpan(1.5));
        station.timer.schedule(station, new TimeSpan(1.5));
      }),
  SKIPPING_TRACE_NOTES(
      station -> {
        station.skipTraceNote(station.index);
        station.sendTraceNote("may be skipped");
      }),
  CHANGING_A_PRIORITY_AFTER_SCHEDULING(
      station -> {
        station.timer.setSchedulingPriority(station.step % 3);
        station.timer.schedule(station, new TimeInstant(20));
        station.timer.setSchedulingPriority(-station.index);
      }),
  MISTAKES_THAT_WARN(
      station -> {
        Note note = new Note(station.plant);
        note.schedule(station, (TimeSpan) null);
        note.schedule(null, new TimeSpan(1));
        note.schedule(station, new TimeInstant(0.5));
        station.queue.remove(new Item(station.plant));
        station.say(station.plant.getExperiment().hasError());
      });

  @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
  private final Consumer<Station> work;

  OrderedUse(Consumer<Station> work) {
    this.work = work;
  }

  @Override
  public void play() {
    new Plant(name()).doing(work).run();
  }
}
