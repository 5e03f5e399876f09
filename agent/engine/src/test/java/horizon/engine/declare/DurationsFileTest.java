package horizon.engine.declare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import horizon.api.Duration;
import horizon.api.HasDuration;
import horizon.api.Unit;
import horizon.engine.report.BadInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DurationsFileTest {
  private static final String OUTER = DurationsFileTest.class.getName();

  @TempDir Path folder;

  record Link(Object target) {}

  record NodeId(int number) {}

  static class Receive {
    Object node = new Object();
    Link link = new Link(node);
    int port = 1000;
  }

  static final class UrgentReceive extends Receive {}

  @Duration(7)
  static final class Annotated implements HasDuration {
    @Unit Object node;

    @Override
    public double duration() {
      return 9;
    }
  }

  private Declarations read(String text, String encoding) throws IOException, BadInputException {
    Path file = folder.resolve("model.properties");
    Files.write(file, text.replace("@", OUTER).getBytes(Charset.forName(encoding)));
    Declarations declarations = new Declarations(DurationsFile.read(file.toString()));
    declarations.verifyAtStart();
    return declarations;
  }

  private Declarations read(String text) throws IOException, BadInputException {
    return read(text, "UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void everyEncodingReadsAlikeWithOrWithoutAMark(String encoding) throws Exception {
    for (String mark : new String[] {"", "\uFEFF"}) {
      String text = mark + "@$Receive.duration = 0.25\r\n# Empfänger\r\n@$Receive.unit = node\r\n";
      Declaration declared = read(text, encoding).of(Receive.class, false);
      assertThat(declared.duration()).isEqualTo(0.25);
      assertThat(declared.hasUnits()).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@.Receive.duration=.25\r@.Receive.unit=node",
        " \t@$Receive.duration\u00A0=\u00A02.5e-1  # seconds\n\n@.Receive.Unit : node \n\u001A",
        "version = 1\n! a comment\n@.Receive.duration = \"0.25\"\n@.Receive.unit = 'link.target'",
        "@.Receive.duration = 0.25\n@$Receive.duration = 0.25\n@.Receive.unit = this.node"
      })
  void waysOfWritingItReadAlikeAndReachSubclasses(String text) throws Exception {
    Declaration declared = read(text).of(UrgentReceive.class, false);
    Receive event = new UrgentReceive();
    assertThat(declared.duration()).isEqualTo(0.25);
    assertThat(declared.unitsOf(event, null)).containsExactly(Units.keyOf(event.node));
  }

  @Test
  void aLegacyCodePageMattersOnlyOutsideComments() throws Exception {
    assertThat(
            read("# Empfänger\n@.Receive.unit = node", "ISO-8859-1")
                .of(Receive.class, false)
                .hasUnits())
        .isTrue();
    assertThatThrownBy(() -> read("\n@.Empfänger.unit = node", "ISO-8859-1"))
        .hasMessageContainingAll("line 2", "UTF-8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "@.Recieve.unit = node | no class @.Recieve",
        "@.Receive.unit = nod | no field 'nod'; the nearest is 'node'",
        "@.Receive.unit = link.tagret | the nearest is 'target'",
        "@.Receive.unit = | has no value",
        "@.Receive.duration = -1 | Receive.duration is -1",
        "@.Receive.duration = 1e999 | finite",
        "@.Receive.duration = NaN | 'NaN'",
        "@.Receive.duration = 0,5 | '0,5'",
        "@.Receive.duration = 5ms | '5ms'",
        "@.Receive.duration = 5d | '5d'",
        "@.Receive.durations = 5 | the nearest is .duration",
        "@.Receive.duration 5 | has no '='",
        "@.UrgentReceive.duration = 2 | another value in line 1",
        "java.lang.Runnable.duration = 1 | is an interface",
        "version = 2 | reads version 1, not 2"
      })
  void aMistakeIsNamedWithItsLine(String line, String expected) {
    assertThatThrownBy(() -> read("@$UrgentReceive.duration = 1\n" + line))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("model.properties, line 2: ", expected.replace("@", OUTER));
  }

  @Test
  void aClassOfAnotherLoaderIsLookedForAtTheFirstRun() throws Exception {
    Declarations declarations = read("org.elsewhere.Plugin.duration = 1");
    assertThatThrownBy(() -> declarations.verifyOnFirstRun(getClass().getClassLoader()))
        .hasMessageContainingAll("line 1", "org.elsewhere.Plugin");
  }

  @Test
  void aFilePastTheLimitIsRefused() {
    assertThatThrownBy(() -> read("\n".repeat((1 << 20) + 1))).hasMessageContaining("limit");
  }

  @Test
  void theFileOverrulesTheSource() throws Exception {
    Declaration inSource = read("").of(Annotated.class, false);
    Declaration inFile = read("@.Annotated.duration = 2").of(Annotated.class, false);
    assertThat(inSource.duration()).isEqualTo(7);
    assertThat(inSource.asksInstance()).isTrue();
    assertThat(inFile.duration()).isEqualTo(2);
    assertThat(inFile.asksInstance()).isFalse();
  }

  @Test
  void anEventHoldsEachOfItsUnitsOnceAndNoneIfOneIsNull() throws Exception {
    Declaration declared =
        read("@.Receive.unit = node, link.target, port").of(Receive.class, false);
    Receive event = new Receive();
    assertThat(declared.unitsOf(event, null))
        .containsExactly(Units.keyOf(event.node), Units.keyOf(1000L));
    event.link = null;
    assertThat(declared.unitsOf(event, null)).isNull();
  }

  @Test
  void identifiersAreTheSameUnitWhenEqual() {
    assertThat(Units.keyOf(new NodeId(3))).isEqualTo(Units.keyOf(new NodeId(3)));
    Object node = new Object();
    assertThat(Units.keyOf(new Link(new Link(1000))))
        .isEqualTo(Units.keyOf(new Link(new Link(1000))));
    assertThat(Units.keyOf(new Link(node)))
        .isEqualTo(Units.keyOf(new Link(node)))
        .isNotEqualTo(Units.keyOf(new Link(new Object())));
    assertThat(Units.keyOf(new UUID(1, 2))).isEqualTo(Units.keyOf(new UUID(1, 2)));
    assertThat(Units.keyOf("n".repeat(2))).isEqualTo(Units.keyOf("nn"));
    assertThat(Units.keyOf(-5)).isEqualTo(Units.keyOf(-5.0)).isNotEqualTo(Units.keyOf(5));
  }
}
