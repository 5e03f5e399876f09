package horizon.conformance.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Every comparison in the module rests on this class. */
class DifferenceTest {
  @Test
  void equalTextsHaveNone() {
    assertThat(Difference.between("a\nb\n", "a\nb\n")).isEmpty();
  }

  @Test
  void namesTheFirstDifferingLine() {
    assertThat(Difference.between("a\nbc\nd\n", "a\nbx\ny\n"))
        .contains(new Difference(2, 2, "bc", "bx"));
  }

  @Test
  void findsOutputThatEndsEarly() {
    assertThat(Difference.between("a\n", "")).contains(new Difference(0, 1, "a", "<end>"));
  }

  @Test
  void findsAMissingFinalLineBreak() {
    assertThat(Difference.between("a\n", "a")).isPresent();
  }
}
