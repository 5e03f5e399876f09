package horizon.engine;

import horizon.engine.jit.Contended;
import org.jspecify.annotations.Nullable;

/** A thread's place in a run: where hooks find its current lane. Only that thread writes it. */
@Contended
final class Seat {
  final Thread thread = Thread.currentThread();
  final Host host;
  final Lane.Turns turns;
  final Claim.Ledger ledger;

  Lane lane;
  private Guard.@Nullable Sentry sentry;

  Seat(Host host, Lane.Turns turns, Claim.Ledger ledger) {
    this.host = host;
    this.turns = turns;
    this.ledger = ledger;
    lane = new Lane(thread, host, turns, ledger, null);
  }

  /**
   * Gives the thread a new lane. A lane is written several times for each event, and the collector
   * makes such writes far cheaper in a new object than in an old one.
   */
  Lane changeLane() {
    sentry = sentry == null ? turns.newSentry() : sentry.renewed();
    lane = new Lane(thread, host, turns, ledger, sentry);
    return lane;
  }
}
