package horizon.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HorizonTest {
  @Test
  void withoutTheAgentRetirementWorkRunsAtOnce() {
    List<String> steps = new ArrayList<>();
    Horizon.extendDurationTo(1);
    Horizon.atRetirement(() -> steps.add("work"));
    steps.add("rest of the event");
    assertThat(steps).containsExactly("work", "rest of the event");
  }
}
