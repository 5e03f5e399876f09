package horizon.wireless.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import horizon.console.BadInputException;
import horizon.wireless.network.Scenario;
import horizon.wireless.topology.SparseGrid;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestTest {
  @ParameterizedTest
  @CsvSource({"routing, false, 45000", "mesh, true, 800"})
  void eachModelDefaultsToThePapersNetwork(String model, boolean mesh, double seconds)
      throws BadInputException {
    assertThat(parse(model))
        .usingRecursiveComparison()
        .isEqualTo(new Request(mesh, Scenario.ofPaper(seconds, 1)));
  }

  @Test
  void readsEveryKey() throws BadInputException {
    assertThat(parse("mesh nodes=9 sinks=4 rate=2.5 seconds=0.5 seed=-3").scenario())
        .usingRecursiveComparison()
        .isEqualTo(new Scenario(SparseGrid.generate(9, -3), 4, 2.5, 0.5, -3));
  }

  @Test
  void twoNodesHaveTwoSinks() throws BadInputException {
    assertThat(parse("mesh nodes=2").scenario().sinks()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nodes=5                 | the first argument must be routing or mesh
          mesh node=5             | unknown argument 'node=5': use key=value with nodes, sinks,
          mesh nodes=1001         | nodes must be a whole number from 2 to 1000, not '1001'
          mesh nodes=5 sinks=6    | sinks must be a whole number from 1 to 5, not '6'
          mesh rate=0             | rate must be a number from 0.001 to 1000, not '0'
          routing seconds=1e7     | seconds must be a number from 0.001 to 1000000, not '1e7'
          mesh topology=          | topology must name a file
          mesh topology=f nodes=5 | give nodes or topology, not both
          """)
  void refusesBadArguments(String words, String message) {
    assertThatThrownBy(() -> parse(words))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }

  private static Request parse(String words) throws BadInputException {
    return Request.parse(List.of(words.split(" ", -1)));
  }
}
