package horizon.synthetic;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * PHOLD over a full mesh, after table 3.2 of the thesis. Each unit sends again and again, and one
 * send in ten reaches another unit. Times are whole nanoseconds, so that a host with an integer
 * clock gives the same results as one with a floating-point clock.
 */
public final class Phold {
  private static final double SECOND = 1e9;
  private static final double MEAN_PAUSE = 1e-3 * SECOND;
  private static final double CHANCE_OF_DELIVERY = 0.1;

  /** No exponential draw exceeds its mean by this factor: 53 random bits reach down to e^-36.8. */
  private static final double LONGEST_DRAW = 37;

  /** How the model schedules its events on a host. */
  public interface Agenda {
    /** After {@code delay}, an event is to call {@link Station#send} with this duration. */
    void scheduleSend(Station sender, double duration, double delay);

    /** After {@code delay}, an event is to call {@link Station#receive} with this payload. */
    void scheduleReceive(Station receiver, long payload, double duration, double delay);
  }

  private final List<Station> stations;
  private final double linkDelay;
  private final double meanDuration;
  private final boolean randomDurations;
  private final long sendsEach;

  public Phold(Parameters parameters) {
    parameters.allowOnly("units", "events", "cost", "link", "duration", "durations", "seed");
    double linkSeconds = parameters.seconds("link", 1e-3);
    linkDelay = Math.rint(linkSeconds * SECOND);
    meanDuration = Math.rint(parameters.seconds("duration", linkSeconds) * SECOND);
    randomDurations = parameters.choice("durations", "fixed", "random").equals("random");
    int units = (int) parameters.integer("units", 100, 2, Parameters.MAX_UNITS);
    sendsEach = (parameters.events(60_000) - 1) / units + 1;
    Work work = Work.ofSeconds(parameters.seconds("cost", 100e-6));
    var seeds = new SplittableRandom(parameters.integer("seed", 1, 0, Long.MAX_VALUE));
    List<Station> created = new ArrayList<>();
    for (int index = 0; index < units; index++) {
      created.add(new Station(index, work, seeds.split(), sendsEach));
    }
    stations = List.copyOf(created);
  }

  public List<Station> stations() {
    return stations;
  }

  /** Schedules each station's first send. */
  public void start(Agenda agenda) {
    for (Station station : stations) {
      station.scheduleSend(agenda, 0);
    }
  }

  /** Refuses a run whose clock could pass the whole numbers that a double holds. */
  public void requireExactTimes() {
    double longestDuration = randomDurations ? LONGEST_DRAW * meanDuration : meanDuration;
    if (sendsEach * (longestDuration + LONGEST_DRAW * MEAN_PAUSE) + linkDelay > 0x1p53) {
      throw new BadParameterException(
          "this run could last over 104 simulated days, too long to time in nanoseconds;"
              + " lower link, duration or events");
    }
  }

  /** What the model prints when it has finished. */
  public String report(double endTime) {
    return Node.report(stations, endTime / SECOND);
  }

  /** A functional unit of the mesh. */
  public final class Station extends Node {
    private final int index;
    private final SplittableRandom random;
    private long sendsLeft;

    private Station(int index, Work work, SplittableRandom random, long sends) {
      super(index, work);
      this.index = index;
      this.random = random;
      this.sendsLeft = sends;
    }

    /** The position in {@link Phold#stations}. */
    public int index() {
      return index;
    }

    /** Runs a send event. All that follows from it comes after its {@code duration}. */
    public void send(double now, double duration, Agenda agenda) {
      long payload = process(Double.doubleToLongBits(now));
      if (random.nextDouble() < CHANCE_OF_DELIVERY) {
        agenda.scheduleReceive(drawNeighbour(), payload, drawDuration(), duration + linkDelay);
      }
      if (--sendsLeft > 0) {
        scheduleSend(agenda, duration);
      }
    }

    /** Runs a receive event. */
    public void receive(double now, long payload) {
      process(payload ^ Double.doubleToLongBits(now));
    }

    private void scheduleSend(Agenda agenda, double busyFor) {
      agenda.scheduleSend(this, drawDuration(), busyFor + drawExponential(MEAN_PAUSE));
    }

    private Station drawNeighbour() {
      return stations.get((index + random.nextInt(1, stations.size())) % stations.size());
    }

    private double drawDuration() {
      return randomDurations ? drawExponential(meanDuration) : meanDuration;
    }

    private double drawExponential(double mean) {
      return Draws.wholeExponential(random, mean);
    }
  }
}
