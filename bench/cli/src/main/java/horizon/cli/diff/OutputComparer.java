package horizon.cli.diff;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Compares two outputs line by line, in bounded memory. */
public final class OutputComparer {
  private final Masks masks;
  private final boolean agentInExpected;
  private final boolean agentInActual;

  private OutputComparer(Masks masks, boolean agentInExpected, boolean agentInActual) {
    this.masks = masks;
    this.agentInExpected = agentInExpected;
    this.agentInActual = agentInActual;
  }

  public static OutputComparer of(Masks masks) {
    return new OutputComparer(masks, false, false);
  }

  /**
   * For standard error, where the actual output may have {@link AgentLines} as well. The expected
   * one gets no such allowance: a model's own "horizon: 100" is a result.
   */
  public static OutputComparer allowingAgentLines(Masks masks) {
    return new OutputComparer(masks, false, true);
  }

  /** For standard error, where both runs had the agent, whose progress lines do not repeat. */
  public static OutputComparer allowingAgentLinesInBoth(Masks masks) {
    return new OutputComparer(masks, true, true);
  }

  public Optional<Difference> firstDifference(String name, Path expectedFile, Path actualFile)
      throws IOException {
    if (Files.mismatch(expectedFile, actualFile) < 0) {
      return Optional.empty();
    }
    try (var expected = new LineReader(expectedFile);
        var actual = new LineReader(actualFile)) {
      while (expected.current() != null || actual.current() != null) {
        long number = expected.number();
        if (StackFrames.isPartOfTrace(expected.current())
            || StackFrames.isPartOfTrace(actual.current())) {
          StackFrames wanted = StackFrames.read(expected, masks);
          StackFrames found = StackFrames.read(actual, masks);
          if (!wanted.agreesWith(found)) {
            return Optional.of(
                new Difference(
                    name + ", in the stack trace at line " + number,
                    wanted.firstFrameNotIn(found),
                    found.firstFrameNotIn(wanted)));
          }
        } else if (!advance(expected, actual)) {
          return Optional.of(
              new Difference(
                  name + ", line " + number,
                  Excerpt.contrasting(expected.current(), actual.current()),
                  Excerpt.contrasting(actual.current(), expected.current())));
        }
      }
    }
    return Optional.empty();
  }

  /** Moves past lines that agree or may differ. Returns false at a real difference. */
  private boolean advance(LineReader expected, LineReader actual) throws IOException {
    Line wanted = expected.current();
    Line found = actual.current();
    if (agree(wanted, found, expected.previousText())) {
      expected.advance();
      actual.advance();
    } else if (mayBeSkipped(wanted, agentInExpected)) {
      expected.advance();
    } else if (mayBeSkipped(found, agentInActual)) {
      actual.advance();
    } else {
      return (agentInActual && dropInterruption(actual, wanted))
          || (agentInExpected && dropInterruption(expected, found));
    }
    return true;
  }

  private boolean mayBeSkipped(@Nullable Line line, boolean agentSpeaks) {
    return line != null
        && (masks.coversLine(line.text()) || (agentSpeaks && AgentLines.matches(line)));
  }

  private static boolean dropInterruption(LineReader reader, @Nullable Line other)
      throws IOException {
    Line line = reader.current();
    int index = line == null || other == null ? -1 : interruptionIn(line, other);
    if (index >= 0) {
      reader.joinNextAt(index);
    }
    return index >= 0;
  }

  private boolean agree(@Nullable Line wanted, @Nullable Line found, String lineAbove) {
    return wanted != null
        && found != null
        && (wanted.equals(found) || masked(wanted, lineAbove).equals(masked(found, lineAbove)));
  }

  private Line masked(Line line, String lineAbove) {
    return line.withText(masks.apply(line.text(), lineAbove));
  }

  /** Where the agent spoke in the middle of a line of the model's, or -1. */
  private static int interruptionIn(Line found, Line wanted) {
    int index = found.text().lastIndexOf(AgentLines.PREFIX);
    return index > 0
            && wanted.text().regionMatches(0, found.text(), 0, index)
            && !wanted.text().startsWith(AgentLines.PREFIX, index)
        ? index
        : -1;
  }
}
