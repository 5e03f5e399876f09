package horizon.engine.trace;

/** A place in the model's code at which an event depends on others. Equal only to itself. */
public final class Site {
  /** One of {@link TraceFormat}'s. */
  final int kind;

  /** The field, object or method concerned; empty if it is not known. */
  final String subject;

  final StackTraceElement frame;

  public Site(int kind, String subject, StackTraceElement frame) {
    this.kind = kind;
    this.subject = subject;
    this.frame = frame;
  }
}
