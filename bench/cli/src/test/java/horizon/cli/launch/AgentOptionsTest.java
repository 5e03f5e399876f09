package horizon.cli.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                | ''         | ''      | isolation=declared
          sync=Barrier      | ''         | ''      | sync=Barrier,isolation=declared
          sync=auto         | optimistic | ''      | sync=auto,isolation=declared
          sync=optimistic   | ''         | ''      | sync=optimistic
          Isolation=checked | ''         | ''      | Isolation=checked
          isolation=        | ''         | ''      | isolation=
          ''                | optimistic | ''      | ''
          ''                | ''         | checked | ''
          """)
  void aPortedModelIsSparedTheGuardUnlessTheUserSaysOtherwise(
      String typed, String syncVariable, String isolationVariable, String expected) {
    var environment = Map.of("HORIZON_SYNC", syncVariable, "HORIZON_ISOLATION", isolationVariable);
    assertThat(AgentOptions.parse(typed).suitedTo(new Model(List.of(), true, true), environment))
        .hasToString(expected);
  }

  @Test
  void aUsersModelGetsTheAgentsDefaults() {
    assertThat(AgentOptions.parse("").suitedTo(Model.ofUser(List.of("Main")), Map.of()).items())
        .isEmpty();
  }

  @Test
  void replacingOneOptionLeavesEvenMalformedOnesToTheAgent() {
    assertThat(AgentOptions.parse("Stats = a,oops").with("stats", "b")).hasToString("oops,stats=b");
  }
}
