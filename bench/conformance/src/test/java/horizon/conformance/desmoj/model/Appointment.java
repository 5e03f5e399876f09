package horizon.conformance.desmoj.model;

import horizon.conformance.timing.Rendezvous;

/** A {@link Rendezvous} that a run keeps only if told to, so that stock can run the same model. */
public final class Appointment {
  /** The system property that makes events wait for each other. */
  public static final String KEPT = "conformance.meet";

  private final boolean kept = Boolean.getBoolean(KEPT);
  private final Rendezvous rendezvous = new Rendezvous();

  void attend() {
    if (kept) {
      rendezvous.meet();
    }
  }
}
