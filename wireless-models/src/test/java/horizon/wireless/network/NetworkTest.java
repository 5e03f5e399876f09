package horizon.wireless.network;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import horizon.wireless.network.PlainHost.Event;
import horizon.wireless.topology.Link;
import horizon.wireless.topology.Topology;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NetworkTest {
  private static final Network ROUTING = Network.routing(Scenario.ofPaper(200, 1));
  private static final List<Event> ROUTING_EVENTS = PlainHost.trace(ROUTING);
  private static final Scenario SHORT = Scenario.ofPaper(10, 1);
  private static final Network MESH = Network.mesh(SHORT);
  private static final List<Event> MESH_EVENTS = PlainHost.trace(MESH);

  @Test
  void eachNodeSendsOnePoissonPacketASecond() {
    assertThat(Results.of(ROUTING).sent()).isCloseTo(57 * 200, withinPercentage(3));
    assertDelaysFollow(
        new ExponentialDistribution(1e9),
        ROUTING_EVENTS.stream().filter(event -> event.type() == EventType.GENERATE));
  }

  @Test
  void aRoutersDelayIsNormal() {
    assertDelaysFollow(
        new NormalDistribution(2e6, 0.5e6), causedBy(EventType.ROUTE, ROUTING_EVENTS));
  }

  @Test
  void threeSinksShareTheDataEvenly() {
    Map<NodeModule, Long> arrivals =
        ROUTING_EVENTS.stream()
            .filter(event -> event.type() == EventType.DELIVER)
            .filter(event -> event.payload() instanceof Packet p && !p.isAcknowledgement())
            .collect(groupingBy(Event::unit, counting()));
    assertThat(arrivals.values())
        .hasSize(3)
        .allSatisfy(count -> assertThat(count).isCloseTo(57 * 200 / 3, withinPercentage(5)));
  }

  @Test
  void routingLosesNothingAndTakesTwoMillisecondsARouter() {
    Results results = Results.of(ROUTING);
    assertThat(results.data().count()).isEqualTo(results.sent());
    assertThat(results.acknowledgements().count()).isEqualTo(results.sent());
    double routersEachWay = 1 + results.hops() / (2.0 * results.sent());
    double oneWay = NodeModule.HANDOVER + 2e6 * routersEachWay;
    assertThat(results.data().meanDelay()).isCloseTo(oneWay, withinPercentage(0.3));
    assertThat(results.acknowledgements().meanDelay()).isCloseTo(2 * oneWay, withinPercentage(0.3));
  }

  @Test
  void everyPacketOfTheMeshIsAcknowledgedOrLostOnOneHop() {
    Results results = Results.of(MESH);
    assertThat(results.frames().lost()).isPositive();
    assertThat(results.acknowledgements().count() + results.frames().lost())
        .isEqualTo(results.sent())
        .isEqualTo(PlainHost.run(Network.routing(SHORT)).sent());
  }

  @Test
  void everyNeighbourHearsATransmission() {
    long neighbours =
        MESH_EVENTS.stream()
            .filter(event -> event.type() == EventType.TRANSMIT)
            .mapToLong(event -> SHORT.topology().linksOf(event.unit().node).size())
            .sum();
    assertThat(Results.of(MESH).frames().heard()).isPositive().isEqualTo(neighbours);
  }

  @Test
  void shortLinkAddsItsAirTimeAndLosesNothing() {
    Results routing = PlainHost.run(Network.routing(pair(1)));
    Results mesh = PlainHost.run(Network.mesh(pair(1)));
    assertThat(mesh.acknowledgements().count()).isEqualTo(routing.sent());
    double shareOnAir = mesh.hops() / (2.0 * mesh.sent());
    assertThat(mesh.acknowledgements().meanDelay() - routing.acknowledgements().meanDelay())
        .isCloseTo(shareOnAir * (364_000 + 44_000 + 2 * 4), within(1e-3));
  }

  @Test
  void linkOutOfRangeLosesEverything() {
    Results results = PlainHost.run(Network.mesh(pair(300)));
    assertThat(results.frames().lost()).isPositive().isEqualTo(results.hops());
  }

  @ParameterizedTest
  @EnumSource
  void nothingIsScheduledWithinADuration(EventType type) {
    long duration =
        switch (type) {
          case GENERATE -> Durations.GENERATE;
          case ROUTE -> Durations.ROUTE;
          case DELIVER -> Durations.DELIVER;
          case TRANSMIT -> Durations.TRANSMIT;
          case RECEIVE -> Durations.RECEIVE;
        };
    for (List<Event> events : List.of(MESH_EVENTS, PlainHost.trace(Network.mesh(pair(1))))) {
      assertThat(causedBy(type, events).mapToLong(Event::delay).min().orElseThrow())
          .isGreaterThanOrEqualTo(duration);
    }
  }

  /** A normal delay is negative once in 30,000 draws. */
  @Test
  void aRoutersDelayIsCutOffAtItsDuration() {
    assertThat(causedBy(EventType.ROUTE, ROUTING_EVENTS).mapToLong(Event::delay).min())
        .hasValue(Durations.ROUTE);
  }

  private static Scenario pair(double metres) {
    return new Scenario(new Topology(2, List.of(new Link(0, 1, metres))), 1, 1, 200, 1);
  }

  private static Stream<Event> causedBy(EventType type, List<Event> events) {
    return events.stream().filter(event -> event.cause() != null && event.cause().type() == type);
  }

  /** Kolmogorov and Smirnov's test, at a level of one in a thousand. */
  private static void assertDelaysFollow(RealDistribution theory, Stream<Event> events) {
    double[] delays = events.mapToDouble(event -> (double) event.delay()).toArray();
    assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(theory, delays))
        .isLessThan(1.95 / Math.sqrt(delays.length));
  }
}
