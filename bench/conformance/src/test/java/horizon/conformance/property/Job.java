package horizon.conformance.property;

/** The host-independent part of a generated event. */
public final class Job {
  public final Kind kind;

  /** The host's event for this job. The binding sets and reads it. */
  public Object event;

  /** Random bits, from which a binding may take its choices for this job. */
  public final long id;

  final Model model;

  /** A {@link Kind#PAIR}'s second unit, which may be its first. */
  final Cell partner;

  /** Whether nothing else refers to the job, so that its handler may schedule it again. */
  public final boolean reusable;

  /** The unit, or where an event that runs alone takes its dice from. */
  Cell cell;

  /** The successors still to come. */
  int hops;

  /** When a timer or letter was last set to start. Its own handler does not look at this. */
  double due;

  Job(Model model, long id, Kind kind, Cell cell, Cell partner, int hops, boolean reusable) {
    this.model = model;
    this.id = id;
    this.kind = kind;
    this.cell = cell;
    this.partner = partner;
    this.hops = hops;
    this.reusable = reusable;
  }

  /** The handler of every kind but the tame ones. */
  public void run() {
    new Interpreter(this).run();
  }

  public Object unit() {
    return cell.key();
  }

  public Object secondUnit() {
    return partner.key();
  }

  /** The place of {@link #unit} among those announced by {@link Host#createUnits}. */
  public int unitIndex() {
    return cell.index;
  }

  public int secondUnitIndex() {
    return partner.index;
  }

  /** Depends on the unit's state and the clock, so an agent that asks too early is found out. */
  public double instanceDuration(double now) {
    Dice dice = new Dice(cell.dice.state() ^ Double.doubleToLongBits(now));
    return dice.chance(model.recipe.chanceOf(Feature.ZERO_DURATION)) ? 0 : 1 + dice.below(4);
  }

  /** The duration promised at the start, so to be asked before the handler changes anything. */
  double declaredDuration(double now) {
    return switch (kind) {
      case UNDECLARED, NULL_UNIT, INSTANT, TAME_INSTANT -> 0;
      case FIXED, TAME_FIXED -> Kind.FIXED_DURATION;
      case VARYING -> instanceDuration(now);
      case PAIR -> Math.max(Kind.PAIR_DURATION, instanceDuration(now));
    };
  }

  /** The next job of the chain: a fresh one, or this one, which may then have another unit. */
  Job successor() {
    Cell destination = model.destination(cell);
    if (reusable && !kind.runsAlone() && cell.rolls(Feature.REUSE)) {
      hops--;
      cell = destination;
      return this;
    }
    return model.newJob(cell, destination, hops - 1, /* reusable= */ true);
  }

  String describe() {
    return kind + " " + Integer.toHexString((int) id) + " " + cell;
  }
}
