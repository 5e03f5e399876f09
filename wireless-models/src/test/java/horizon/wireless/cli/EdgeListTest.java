package horizon.wireless.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import horizon.console.BadInputException;
import horizon.wireless.topology.Link;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeListTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "4 7 32.5\n7 10 20\n",
        "4 7 32.5\r\n7 10 20",
        "4 7 32.5\r7 10 20\r",
        "\n  4\t7 \u00a0 32.5  \n\n7 10 20\n \n",
        "# an office\n4 7 32.5 # hall, stairs\n7 10 20\n",
        "from,to,metres\n4, 7, 32.5,,\n,,\n\"7\",\"10\",\"20\"\n",
        "Source;Target;Distance (m)\n4;7;32.5\n7;10;2e1\n",
        "10 7 20\n7 4 32.5\n4 7 32.50\n"
      })
  void readsTheSameNetworkHoweverItIsWritten(String text) throws BadInputException {
    assertThat(EdgeList.parse("f", text).links())
        .containsExactly(new Link(0, 1, 32.5), new Link(1, 2, 20));
  }

  @Test
  void linksWithoutALengthHaveTheUsualOne() throws BadInputException {
    assertThat(EdgeList.parse("f", "from to\n1 2\n").links()).containsExactly(new Link(0, 1, 30));
  }

  /** A tilde ends a line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ~                     | f: no links
          from,to               | f: no links
          1 2~3                 | f, line 2: expected two nodes and perhaps metres
          1,2,32,5              | f, line 1: expected two nodes and perhaps metres
          1 2 32,5              | f, line 1: a node must be a whole number
          1;2;32,5              | f, line 1: the metres must be a number from 1 to 10000, not '32,5'
          1 2 0.5               | f, line 1: the metres must be a number from 1 to 10000, not '0.5'
          1 2 NaN               | f, line 1: the metres must be a number
          1 2~~b c              | f, line 3: a node must be a whole number from 0 to 2147483647, not 'b'
          -1 2                  | f, line 1: a node must be a whole number
          1 2~2 2               | f, line 2: node 2 is linked to itself
          1 2 30~2 1 31         | f, line 2: line 1 gave this link another length
          1,2,30~2,3,#N/A       | f, line 2: give metres on every line or on none: line 1 has 3
          from,to~1,2,30        | f, line 2: give metres on every line or on none: line 1 has 2
          from,to,km~1,2,3      | f, line 1: expected the heading
          metres,from,to~30,1,2 | f, line 1: expected the heading
          Office~1 2            | f, line 1: expected the heading
          5 6~1 2~6 7           | f, line 2: the network is not connected: no path joins nodes 5 and 1
          """)
  void namesTheCauseAndTheLine(String text, String message) {
    assertThatThrownBy(() -> EdgeList.parse("f", text.replace('~', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void takesAThousandNodesAndNoMore() throws BadInputException {
    String star = IntStream.range(1, 1000).mapToObj(n -> "0 " + n + "\n").collect(joining());
    assertThat(EdgeList.parse("f", star).nodes()).isEqualTo(1000);
    assertThatThrownBy(() -> EdgeList.parse("f", star + "0 1000"))
        .hasMessage("f, line 1000: more than the limit of 1000 nodes");
  }

  @Test
  void takesFiveThousandLinksAndNoMore() throws BadInputException {
    String dense =
        IntStream.range(0, 5000)
            .mapToObj(n -> n % 50 + " " + (50 + n / 50) + "\n")
            .collect(joining());
    assertThat(EdgeList.parse("f", dense).links()).hasSize(5000);
    assertThatThrownBy(() -> EdgeList.parse("f", dense + "0 1"))
        .hasMessage("f, line 5001: more than the limit of 5000 links");
  }
}
