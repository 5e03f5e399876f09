package horizon.engine.trace;

import horizon.engine.jit.DontInline;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Encodes the records of one run. The run's home thread writes them, and publishes the end of each,
 * so that the JVM's exit can take what is finished.
 */
public final class Recorder {
  /** A type has no more names of candidates. */
  public static final int MOST_CANDIDATES = 6;

  /** No record is longer. */
  private static final int RESERVE = 4 * (MOST_CANDIDATES + 1) * Encoder.LONGEST_TEXT;

  private static final int[] NO_UNITS = {};

  private final TraceFile file;
  private final int run;
  private final AtomicInteger finished = new AtomicInteger();
  private final Map<Site, Integer> sites = new HashMap<>();
  private Encoder out = new Encoder(RESERVE + RESERVE / 4);
  private int types;
  private long events;
  private long latestStart = Double.doubleToRawLongBits(Double.NaN) + 1;
  private long latestBegin;
  private long appendedAt = System.nanoTime();

  Recorder(TraceFile file, int run, String host, String sync, int flags, int threads) {
    this.file = file;
    this.run = run;
    latestBegin = file.origin;
    out.putByte(TraceFormat.RUN);
    out.putText(host);
    out.putText(sync);
    out.putByte(flags);
    out.putNumber(threads);
    finished.set(out.length);
  }

  /** The id of the event that will be added next. */
  public long nextId() {
    return ((long) run << TraceFormat.RUN_SHIFT) + events + 1;
  }

  /** Returns its number within the run. */
  public int addType(String name, int flags, List<String> candidates) {
    out.putByte(TraceFormat.TYPE);
    out.putText(name);
    out.putByte(flags);
    out.putNumber(candidates.size());
    for (String candidate : candidates) {
      out.putText(candidate);
    }
    finish(appendedAt);
    return types++;
  }

  public void add(Entry event) {
    Details details = event.details;
    if (details != null) {
      addSitesOf(details);
    }
    long start = Double.doubleToRawLongBits(event.start);
    long completion = Double.doubleToRawLongBits(event.completion);
    boolean isParentInRun = event.parent >>> TraceFormat.RUN_SHIFT == run;
    Encoder to = out;
    to.putByte(
        TraceFormat.EVENT
            | (start == latestStart ? TraceFormat.SAME_START : 0)
            | (completion == start ? TraceFormat.NO_DURATION : 0)
            | (event.ranAlone ? TraceFormat.ALONE : 0)
            | (isParentInRun ? TraceFormat.PARENT_IN_RUN : 0)
            | (!isParentInRun && event.parent != 0 ? TraceFormat.PARENT_ELSEWHERE : 0)
            | (event.waitedNanos != 0 ? TraceFormat.WAITED : 0)
            | (details != null ? TraceFormat.DETAILED : 0));
    to.putNumber(event.type);
    to.putKeys(event.units == null ? NO_UNITS : event.units);
    if (start != latestStart) {
      to.putLong(start);
    }
    if (completion != start) {
      to.putLong(completion);
    }
    if (event.parent != 0) {
      to.putNumber(isParentInRun ? nextId() - event.parent : event.parent);
    }
    long lead = event.beganAt - latestBegin;
    to.putNumber((lead << 1) ^ (lead >> 63));
    to.putNumber(event.nanos);
    if (event.waitedNanos != 0) {
      to.putNumber(event.waitedNanos);
    }
    to.putNumber(event.thread);
    if (details != null) {
      put(details);
    }
    latestStart = start;
    latestBegin = event.beganAt;
    events++;
    finish(event.beganAt + event.nanos);
  }

  @DontInline
  private void addSitesOf(Details details) {
    if (details.stall != null) {
      numberOf(details.stall);
    }
    for (int i = 0; i < details.dependencyCount; i++) {
      numberOf(details.dependencies[i].site);
    }
  }

  private int numberOf(Site site) {
    Integer number = sites.get(site);
    if (number == null) {
      number = sites.size();
      sites.put(site, number);
      out.putByte(TraceFormat.SITE);
      out.putByte(site.kind);
      out.putText(site.subject);
      out.putText(site.frame.getClassName());
      out.putText(site.frame.getMethodName());
      out.putText(site.frame.getFileName() == null ? "" : site.frame.getFileName());
      out.putNumber(Math.max(0, site.frame.getLineNumber()));
      finish(appendedAt);
    }
    return number;
  }

  @DontInline
  private void put(Details details) {
    out.putByte(
        (details.isExclusive ? TraceFormat.EXCLUSIVE : 0)
            | (details.stall != null ? TraceFormat.STALL : 0)
            | (details.dependencyCount > 0 ? TraceFormat.DEPENDENCIES : 0)
            | (details.candidates != null ? TraceFormat.CANDIDATES : 0)
            | (Double.isNaN(details.hold) ? 0 : TraceFormat.HOLD));
    if (details.stall != null) {
      out.putNumber(numberOf(details.stall));
      out.putNumber(details.stallOffset);
    }
    if (details.dependencyCount > 0) {
      out.putByte(details.dependencyCount);
      for (int i = 0; i < details.dependencyCount; i++) {
        Details.Dependency dependency = details.dependencies[i];
        out.putNumber(dependency.eventsBack);
        out.putNumber(numberOf(dependency.site));
        out.putNumber(dependency.offset);
      }
    }
    if (details.candidates != null) {
      out.putKeys(details.candidates);
    }
    if (!Double.isNaN(details.hold)) {
      out.putLong(Double.doubleToRawLongBits(details.hold));
    }
  }

  public void end() {
    synchronized (file) {
      appendFinished();
      file.ended(this);
    }
  }

  /** The caller holds the file's lock. */
  void appendFinished() {
    file.append(run, out.bytes, finished.getAcquire());
  }

  private void finish(long now) {
    finished.setRelease(out.length);
    if (out.bytes.length - out.length < RESERVE || now - appendedAt > TraceFile.FLUSH_NANOS) {
      startChunk();
    }
  }

  @DontInline
  private void startChunk() {
    synchronized (file) {
      appendFinished();
      finished.set(0);
      // Only a long run gets the large buffer.
      if (out.bytes.length < TraceFormat.LONGEST_CHUNK) {
        out = new Encoder(TraceFormat.LONGEST_CHUNK);
      }
      out.length = 0;
    }
    appendedAt = System.nanoTime();
  }
}
