package horizon.synthetic;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;

/** All that a model prints: its events' lines, then its report. */
public final class Printed {
  private Printed() {}

  public static String by(ModelRunner runner, String arguments) throws InterruptedException {
    var text = new ByteArrayOutputStream();
    PrintStream original = System.out;
    System.setOut(new PrintStream(text, true, UTF_8));
    try {
      String[] words = arguments.split(" ");
      System.out.print(
          runner.run(words[0], new Parameters(List.of(words).subList(1, words.length))));
    } finally {
      System.setOut(original);
    }
    return text.toString(UTF_8);
  }
}
