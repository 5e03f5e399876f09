package horizon.cli.study;

import horizon.cli.study.file.Study;
import horizon.cli.study.run.Workplace;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a study's metrics in a run's output. */
final class Metrics {
  /** Of a longer output, this much of its end and of its beginning is searched. */
  private static final int MOST_BYTES = 16 << 20;

  private static final long PATIENCE_NANOS = 20_000_000_000L;

  private final List<Pattern> patterns;

  /** A pattern has taken too long, or too much stack. */
  static final class RunawayException extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** Text that stops a search which backtracks without end. */
  private static final class Timed implements CharSequence {
    private final String text;
    private final long deadline = System.nanoTime() + PATIENCE_NANOS;
    private int reads;

    Timed(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if ((++reads & 0xFFFF) == 0 && System.nanoTime() - deadline > 0) {
        throw new RunawayException();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }

  Metrics(Study study) {
    patterns = study.metrics().stream().map(Study.Metric::compiled).toList();
  }

  /** Each one's last match on standard output, else on standard error; empty if it has none. */
  List<String> in(Path outputs) throws IOException {
    List<String> values = new ArrayList<>(Collections.nCopies(patterns.size(), ""));
    for (String name : List.of(Workplace.STDOUT, Workplace.STDERR)) {
      Path file = outputs.resolve(name);
      long size = Files.exists(file) ? Files.size(file) : 0;
      search(file, Math.max(0, size - MOST_BYTES), size, values);
      if (size > MOST_BYTES) {
        search(file, 0, size, values);
      }
    }
    return values;
  }

  private void search(Path file, long from, long size, List<String> values) throws IOException {
    if (size == 0 || !values.contains("")) {
      return;
    }
    String text;
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(from);
      text = new String(in.readNBytes(MOST_BYTES), outputCharset());
    }
    // A line that is cut could give half a number.
    int end = from + MOST_BYTES < size ? text.lastIndexOf('\n') + 1 : text.length();
    text = text.substring(from > 0 ? text.indexOf('\n') + 1 : 0, end);
    for (int metric = 0; metric < patterns.size(); metric++) {
      if (values.get(metric).isEmpty()) {
        values.set(metric, lastMatch(patterns.get(metric), text));
      }
    }
  }

  private static Charset outputCharset() {
    Charset platform = Charset.forName(System.getProperty("native.encoding", "UTF-8"));
    return platform.name().equals("US-ASCII") ? StandardCharsets.UTF_8 : platform;
  }

  private static String lastMatch(Pattern pattern, String text) {
    String value = "";
    try {
      for (Matcher found = pattern.matcher(new Timed(text)); found.find(); ) {
        value = found.group(1) == null ? value : found.group(1).strip();
      }
    } catch (StackOverflowError e) {
      throw new RunawayException();
    }
    return value;
  }
}
