package horizon.analysis;

import horizon.analysis.replay.Mode;
import horizon.analysis.survey.Survey;
import horizon.engine.trace.Details;
import horizon.engine.trace.Entry;
import horizon.engine.trace.Recorder;
import horizon.engine.trace.Site;
import horizon.engine.trace.TraceFile;
import horizon.engine.trace.TraceFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A trace with made-up times, written as the agent would. Events are numbered from zero. */
public final class MadeUp {
  public static final long MILLI = 1_000_000;

  private final Path path;
  private final TraceFile file;
  private final Recorder recorder;
  private final boolean isInOrder;
  private final long firstId;
  private final Map<String, Integer> types = new HashMap<>();
  private long clock = System.nanoTime();
  private Entry open;

  /** With {@code optimistic} the events count as guarded. */
  public MadeUp(Path folder, String sync) throws IOException {
    path = Files.createTempFile(folder, "made-up", ".trace");
    file = new TraceFile(Files.newOutputStream(path));
    isInOrder = sync.equals("sequential");
    int flags = sync.equals("optimistic") ? TraceFormat.GUARDED : 0;
    recorder = file.beginRun("ssj", sync, flags, 2);
    firstId = recorder.nextId();
  }

  public static Site site(int kind, String subject, int line) {
    return new Site(
        kind, subject, new StackTraceElement("com.acme.Node", "run", "Node.java", line));
  }

  /** A type that is not given here is declared, and never cuts in. */
  public MadeUp type(String name, int flags, String... candidates) {
    types.put(name, recorder.addType(name, flags, List.of(candidates)));
    return this;
  }

  /** Adds an event, which the methods below go on to describe. A negative unit is none. */
  public MadeUp event(String type, int unit, double start, double duration, long nanos) {
    flush();
    if (!types.containsKey(type)) {
      type(type, TraceFormat.DECLARED | TraceFormat.NEVER_CUTS_IN);
    }
    open = new Entry();
    open.type = types.get(type);
    open.units = unit < 0 ? null : new int[] {unit};
    open.start = start;
    open.completion = start + duration;
    open.beganAt = clock;
    open.nanos = nanos;
    open.ranAlone = isInOrder;
    clock += nanos + 100;
    return this;
  }

  /** Makes it end at this many nanoseconds after the previous event did, as in a parallel run. */
  public MadeUp endingAfter(long nanos) {
    clock = open.beganAt + nanos;
    open.beganAt = clock - open.nanos;
    return this;
  }

  /** Has the host take this long before the next event. */
  public MadeUp thenPause(long nanos) {
    clock += nanos;
    return this;
  }

  /** A negative event is none. */
  public MadeUp childOf(int event) {
    open.parent = event < 0 ? 0 : firstId + event;
    return this;
  }

  public MadeUp dependsOn(int eventsBack, Site site, double share) {
    var dependency = new Details.Dependency(site, (long) (share * open.nanos), 0, eventsBack);
    dependency.eventsBack = eventsBack;
    details().put(details().dependencyCount, dependency);
    return this;
  }

  public MadeUp needsTurn(Site site, double share) {
    details().stall = site;
    details().stallOffset = (long) (share * open.nanos);
    return this;
  }

  public MadeUp candidates(int... keys) {
    details().candidates = keys;
    return this;
  }

  public Details details() {
    open.details = open.details == null ? new Details() : open.details;
    return open.details;
  }

  private void flush() {
    if (open != null) {
      recorder.add(open);
    }
  }

  public Survey survey() throws IOException {
    flush();
    file.close();
    return Survey.of(path);
  }

  public Subject subject(Mode mode) throws IOException {
    Survey survey = survey();
    return new Subject("made up", survey, survey.loopNanos(), null, false, mode, true, List.of());
  }
}
