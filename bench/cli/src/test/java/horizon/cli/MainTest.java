package horizon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "comapre lte, did you mean 'compare'?",
        "compare let, did you mean 'lte'?",
        "compare --agnet sync=auto lte, did you mean '--agent'?",
        "compare lte --host desmo-j, did you mean 'desmoj'?",
        "run --host desmoj -- Main, leave out --host",
        "compare, name a workload",
        "run --, name a workload",
        "run -cp model.jar Main, put -- before",
        "run lte -- Main, not both",
        "compare --ignore ( lte, not a regular expression",
        "compare --copy no-such-file -- Main, no such file",
        "compare -- -javaagent:lib/horizon-agent.jar Main, give its options to --agent",
        "figures startup memroy, did you mean 'memory'?",
        "figures --repeat 0, 1 or more",
        "figures --repeat x, --repeat",
        "export no-such-trace out.json, there is no trace",
        "export pom.xml out.json, is not a trace",
        "export --events 0 a b.json, 1 or more",
        "analyze let, did you mean 'lte'?",
        "analyze no-such.trace, there is no trace",
        "analyze pom.xml, is not a trace",
        "analyze pom.xml seconds=1, takes no parameters",
        "analyze --agent durations=d pom.xml, takes only sync",
        "analyze --agent sync=barier pom.xml, did you mean 'barrier'?",
        "analyze --out pom.xml lte, not a folder",
        "analyze --threads 1 lte, from 2 to",
        "analyze --solve -1 lte, from 0 to",
        "jar extra, unexpected argument 'extra'"
      })
  void badInputGetsOneLine(String arguments, String message) {
    var errors = new StringWriter();
    int code = Main.commandLine().setErr(new PrintWriter(errors)).execute(arguments.split(" "));
    assertThat(code).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(errors.toString()).hasLineCount(1).startsWith("horizon: ").contains(message);
  }
}
