package horizon.conformance.desmoj.model;

import desmoj.core.dist.MersenneTwisterRandomGenerator;
import desmoj.core.dist.UniformRandomGenerator;
import desmoj.core.simulator.Event;
import desmoj.core.simulator.Experiment;
import desmoj.core.simulator.TimeFormatter;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeOperations;
import desmoj.core.simulator.TimeSpan;
import desmoj.core.statistic.Tally;
import desmoj.core.statistic.TimeSeries;
import desmoj.core.statistic.ValueSupplier;
import horizon.conformance.timing.Naps;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Code of the model's that DESMO-J calls, from inside a declared event's call. */
public enum Callback implements Scenario {
  /** A debug note of a schedule describes every entity in the event list. */
  TO_STRING_IN_A_DEBUG_NOTE {
    @Override
    Consumer<Station> prepare(Plant plant) {
      for (Station station : plant.stations) {
        station.debugOn();
        new Item(plant) {
          @Override
          public String toString() {
            return "the load of step " + station.step;
          }
        }.schedule(new Note(plant), new TimeInstant(30));
      }
      plant.getExperiment().debugOn(new TimeInstant(0));
      return station -> station.schedule(new Note(plant), new TimeSpan(1.5));
    }
  },
  TIME_FORMATTER {
    @Override
    Consumer<Station> prepare(Plant plant) {
      Experiment.setTimeFormatter(new BufferedFormatter());
      return Plant::observe;
    }
  },
  VALUE_SUPPLIER {
    @Override
    Consumer<Station> prepare(Plant plant) {
      List<Tally> tallies = new ArrayList<>();
      for (Station station : plant.stations) {
        ValueSupplier supplier =
            new ValueSupplier("value") {
              @Override
              public double value() {
                return station.value();
              }
            };
        tallies.add(new Tally(plant, "supplied", supplier, true, true));
      }
      return station -> tallies.get(station.index).update();
    }
  },
  PLOTTER {
    @Override
    @SuppressWarnings("deprecation") // A plotter is an Observer.
    Consumer<Station> prepare(Plant plant) {
      List<TimeSeries> series = new ArrayList<>();
      for (Station station : plant.stations) {
        series.add(
            new TimeSeries(plant, "series", new TimeInstant(0), new TimeInstant(20), true, true));
        series.get(station.index).connectToPlotter((source, value) -> station.say("plotted"));
      }
      return station -> series.get(station.index).update(station.value());
    }
  },
  SUBCLASS_OF_A_STATISTIC {
    @Override
    Consumer<Station> prepare(Plant plant) {
      Tally squares =
          new Tally(plant, "squares", true, true) {
            private double sum;

            @Override
            public void update(double value) {
              sum += value;
              super.update(sum * value);
            }
          };
      return station -> squares.update(station.value());
    }
  },
  SHARED_GENERATOR {
    @Override
    Consumer<Station> prepare(Plant plant) {
      UniformRandomGenerator generator = new MersenneTwisterRandomGenerator(1);
      plant.stations.forEach(station -> station.service.changeRandomGenerator(generator));
      return station -> station.say(station.service.sample());
    }
  },
  MESSAGE_RECEIVER {
    @Override
    Consumer<Station> prepare(Plant plant) {
      plant.getExperiment().addTraceReceiver(new PrintingReceiver());
      return station -> {
        station.say("before");
        station.sendTraceNote("between");
        station.say("after");
      };
    }
  },
  COMPUTED_PRIORITY {
    @Override
    Consumer<Station> prepare(Plant plant) {
      return station ->
          new Event<Station>(plant, "ranked", true) {
            @Override
            public int getSchedulingPriority() {
              return station.step % 3;
            }

            @Override
            public void eventRoutine(Station who) {
              who.say(getName());
            }
          }.schedule(station, new TimeInstant(20));
    }
  };

  /** Returns the stations' work. */
  abstract Consumer<Station> prepare(Plant plant);

  @Override
  public void play() {
    Plant plant = new Plant(name());
    plant.doing(prepare(plant));
    plant.reset();
    plant.run();
    Experiment.setTimeFormatter(TimeOperations.getDefaultTimeFormatter());
  }

  /** Like a {@code SimpleDateFormat}, it keeps state during a call. */
  private static final class BufferedFormatter implements TimeFormatter {
    private long buffer;

    @Override
    public String buildTimeString(TimeInstant instant) {
      buffer = instant.getTimeInEpsilon();
      Naps.sleep(1);
      return buffer + " us";
    }

    @Override
    public String buildTimeString(TimeSpan span) {
      return span.getTimeInEpsilon() + " us";
    }

    @Override
    public String getUnit() {
      return "us";
    }
  }
}
