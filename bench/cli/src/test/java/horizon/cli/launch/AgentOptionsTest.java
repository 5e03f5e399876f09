package horizon.cli.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AgentOptionsTest {
  @Test
  void anOptionBeatsAPropertyWhichBeatsAVariable() {
    Model withProperty = Model.ofUser(List.of("-Dhorizon.stats=property", "Main"));
    Map<String, String> environment = Map.of("HORIZON_STATS", "variable");
    AgentOptions none = AgentOptions.parse("");
    assertThat(none.with("stats", "option").inEffect("stats", withProperty, environment))
        .contains("option");
    assertThat(none.inEffect("stats", withProperty, environment)).contains("property");
    assertThat(none.inEffect("stats", Model.ofUser(List.of()), environment)).contains("variable");
  }

  @Test
  void replacingOneOptionLeavesEvenMalformedOnesToTheAgent() {
    assertThat(AgentOptions.parse("Stats = a,oops").with("stats", "b")).hasToString("oops,stats=b");
  }
}
