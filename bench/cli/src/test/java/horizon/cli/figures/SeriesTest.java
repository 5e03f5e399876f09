package horizon.cli.figures;

import static org.assertj.core.api.Assertions.assertThat;

import horizon.cli.launch.Model;
import java.util.List;
import org.junit.jupiter.api.Test;

class SeriesTest {
  @Test
  void givesTheMedianAndTheRange() {
    assertThat(new Series(List.of(9.0, 1.0, 2.0)).format(1, "s")).isEqualTo("2.0 s (1.0 to 9.0)");
    assertThat(new Series(List.of(9.0, 1.0, 2.0, 4.0)).median()).isEqualTo(3);
  }

  @Test
  void theCeilingCountsTheWorkOfEveryCopy() {
    var stock = new Variant("model", "stock", Model.ofUser(List.of()), null, 1);
    var twoAtOnce = new Variant("model", "ceiling", Model.ofUser(List.of()), null, 2);
    var results = new Results();
    results.add(stock, new Results.Sample(9, "", ""));
    results.add(twoAtOnce, new Results.Sample(10, "", ""));
    assertThat(results.speedUp(twoAtOnce, stock)).isEqualTo(1.8);
  }
}
