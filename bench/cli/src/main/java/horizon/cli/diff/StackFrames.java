package horizon.cli.diff;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The frames of one printed exception, less the agent's.
 *
 * @param open whether the trace may lack some of the callers' frames
 */
record StackFrames(List<String> frames, boolean sawAgent, boolean open) {
  /** Far above what the JVM prints; it only bounds the memory. */
  private static final int MAX_FRAMES = 10_000;

  private static final String AT = "\\s+at (?:[^\\s(]*/)?";
  private static final Pattern FRAME = Pattern.compile("\\s+at \\S+\\(.*");
  private static final Pattern OMITTED = Pattern.compile("\\s+\\.\\.\\. \\d+ more");
  private static final Pattern THREAD_ROOT =
      Pattern.compile(AT + "java\\.lang\\.(?:Virtual)?Thread\\.run.*");

  /** The agent runs events in place of these, or from other lines of them. */
  private static final Pattern HOST_LOOP =
      Pattern.compile(
          AT
              + "(?:desmoj\\.core\\.simulator\\."
              + "(?:Scheduler\\.processNextEventNote|Experiment\\.doProceed)"
              // JiST calls handlers by reflection, whose frames depend on how often it has.
              + "|jdk\\.internal\\.reflect\\.[^(]*)\\(.*");

  private static final Pattern AGENT_FRAME =
      Pattern.compile(
          AT
              + "(?:horizon\\.(?:agent|engine|bytecode|adapter|api|shaded)\\.[^(]*"
              // Methods that the agent adds to a host. A model may have its own horizonReached().
              + "|(?:umontreal\\.ssj|desmoj|jist)\\.[^\\s(]*\\.horizon[A-Z]\\w*"
              + "|[^\\s(]*\\.horizon\\$[^.(]*)\\(.*");

  static boolean isPartOfTrace(@Nullable Line line) {
    return line != null
        && (FRAME.matcher(line.text()).matches() || OMITTED.matcher(line.text()).matches());
  }

  /** Consumes the frames at the reader's position. */
  static StackFrames read(LineReader reader, Masks masks) throws IOException {
    List<String> frames = new ArrayList<>();
    boolean sawAgent = false;
    boolean open = false;
    for (Line line = reader.current();
        line != null && isPartOfTrace(line) && frames.size() < MAX_FRAMES;
        line = reader.current()) {
      if (AGENT_FRAME.matcher(line.text()).matches()) {
        sawAgent = true;
        open = true;
      } else if (OMITTED.matcher(line.text()).matches()) {
        open = true;
      } else if (!THREAD_ROOT.matcher(line.text()).matches()
          && !HOST_LOOP.matcher(line.text()).matches()) {
        frames.add(masks.apply(line.text()));
        open = false;
      }
      reader.advance();
    }
    return new StackFrames(frames, sawAgent, open);
  }

  /**
   * Whether the traces show the same calls. One that was thrown on a worker ends early, and the
   * agent's frames change how much of a cause's trace "... 3 more" stands for.
   */
  boolean agreesWith(StackFrames other) {
    return frames.equals(other.frames)
        || ((sawAgent || other.sawAgent) && (isCutShort(other) || other.isCutShort(this)));
  }

  /** The first frame that {@code other} does not share. */
  String firstFrameNotIn(StackFrames other) {
    for (int i = 0; i < frames.size(); i++) {
      if (i >= other.frames.size() || !frames.get(i).equals(other.frames.get(i))) {
        return frames.get(i).strip();
      }
    }
    return "(the stack trace ends)";
  }

  private boolean isCutShort(StackFrames longer) {
    return open
        && frames.size() <= longer.frames.size()
        && frames.equals(longer.frames.subList(0, frames.size()));
  }
}
