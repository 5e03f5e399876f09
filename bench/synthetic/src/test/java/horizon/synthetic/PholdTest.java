package horizon.synthetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import horizon.synthetic.Phold.Station;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PholdTest {
  private static final int SENDS = 20_000;
  private static final double DURATION = 5e6;

  private record Scheduled(Station station, double duration, double delay) {}

  private final List<Scheduled> sends = new ArrayList<>();
  private final List<Scheduled> receives = new ArrayList<>();

  /** Runs many sends of the first station, and returns all stations. */
  private List<Station> send(String durations) {
    var phold =
        new Phold(
            new Parameters(
                List.of("units=4", "events=1000000", "cost=0us", "link=2ms", durations)));
    var agenda =
        new Phold.Agenda() {
          @Override
          public void scheduleSend(Station sender, double duration, double delay) {
            sends.add(new Scheduled(sender, duration, delay));
          }

          @Override
          public void scheduleReceive(Station to, long payload, double duration, double delay) {
            receives.add(new Scheduled(to, duration, delay));
          }
        };
    for (int i = 0; i < SENDS; i++) {
      phold.stations().get(0).send(i, DURATION, agenda);
    }
    return phold.stations();
  }

  @Test
  void oneSendInTenReachesAnotherStationAfterTheLinkDelay() {
    List<Station> stations = send("durations=fixed");
    assertThat(receives.size()).isCloseTo(SENDS / 10, withinPercentage(10));
    assertThat(receives.stream().map(Scheduled::station).distinct())
        .containsExactlyInAnyOrderElementsOf(stations.subList(1, 4));
    assertThat(receives).allMatch(event -> event.delay() == DURATION + 2e6);
    assertThat(receives).allMatch(event -> event.duration() == 2e6);
  }

  @Test
  void theNextSendKeepsThePromiseAndPausesAMillisecondOnAverage() {
    send("durations=random");
    var delays = sends.stream().mapToDouble(Scheduled::delay).summaryStatistics();
    assertThat(delays.getMin()).isGreaterThanOrEqualTo(DURATION);
    assertThat(delays.getAverage() - DURATION).isCloseTo(1e6, withinPercentage(3));
  }

  @Test
  void randomDurationsVaryAroundTheGivenMean() {
    send("durations=random");
    var durations = sends.stream().mapToDouble(Scheduled::duration).summaryStatistics();
    assertThat(durations.getAverage()).isCloseTo(2e6, withinPercentage(3));
    assertThat(durations.getMax()).isGreaterThan(1e7);
  }
}
