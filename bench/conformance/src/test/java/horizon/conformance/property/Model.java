package horizon.conformance.property;

import java.util.List;

/** A generated model: its units, the state that they share, and its main program. */
final class Model {
  final Recipe recipe;
  final Host host;
  final Host.RandomSource sharedStream;

  /** Null unless the model is a legacy one. */
  final Sharing legacy;

  private final Dice dice;
  private final Cell[] cells;

  /** Changed by work handed to retirement, and read only while no declared event runs. */
  private final Dice journal = new Dice(0);

  /** Read by every event, and changed only while no declared event runs. */
  private long setting;

  Model(Recipe recipe, Host host, Dice dice) {
    this.recipe = recipe;
    this.host = host;
    this.dice = dice;
    sharedStream = host.newStream();
    host.createUnits(recipe.units);
    cells = new Cell[recipe.units];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = new Cell(i, dice.next(), recipe, host.newStream());
    }
    legacy = Boolean.getBoolean(Legacy.PROPERTY) ? new Legacy(dice, cells) : null;
  }

  /** Runs to the end, restarting after each stop, and returns the number of events. */
  long run() {
    for (int i = 0; i < recipe.chains; i++) {
      Cell cell = cells[i % cells.length];
      Job first = newJob(cell, cell, recipe.hops, /* reusable= */ true);
      if (cell.rolls(Feature.PRIORITY)) {
        host.setPriority(first, recipe.priority(dice));
      }
      host.schedule(first, cell.delayAfter(0));
    }
    while (host.hasPendingEvents()) {
      host.run();
      intervene(dice);
    }
    long events = 0;
    for (Cell cell : cells) {
      System.out.println(cell);
      events += cell.events();
    }
    if (legacy != null) {
      System.out.println(legacy.finish());
    }
    return events + host.finish();
  }

  /** What only an undeclared event or the main program may do: read and change everything. */
  void intervene(Dice dice) {
    List<Job> pending = host.pendingJobs();
    for (Job job : pending) {
      dice.absorb(job.id);
    }
    for (Cell cell : cells) {
      dice.absorb(cell.dice.state());
    }
    dice.absorb(journal.state());
    setting = dice.next();
    System.out.println(
        "t=%s pending=%d state=%x %s"
            .formatted(host.now(), pending.size(), setting, host.statistics()));
    cells[dice.below(cells.length)].dice.absorb(setting);
    if (!pending.isEmpty()) {
      disturb(pending.get(dice.below(Math.min(pending.size(), 8))), dice);
    }
  }

  private void disturb(Job victim, Dice dice) {
    if (dice.chance(0.1) && host.features().contains(Feature.CANCEL)) {
      dice.absorb(host.cancel(victim) ? 1 : 0);
    } else if (dice.chance(0.5) && host.features().contains(Feature.RESCHEDULE)) {
      double delay = victim.cell.delayAfter(0);
      host.reschedule(victim, delay);
      victim.due = host.now() + delay;
    }
  }

  long setting() {
    return setting;
  }

  void writeJournal(long entry, boolean aloud) {
    journal.absorb(entry);
    journal.absorbReal(host.now());
    if (aloud) {
      System.out.println("journal " + Long.toHexString(journal.state()));
    }
  }

  Cell destination(Cell sender) {
    return sender.dice.chance(recipe.roaming) ? anyCell(sender) : sender;
  }

  /** Makes a job for {@code destination}, touching no unit but {@code sender}. */
  Job newJob(Cell sender, Cell destination, int hops, boolean reusable) {
    Kind kind;
    if (legacy != null && legacy.isUndeclared(sender.dice)) {
      kind = Kind.UNDECLARED;
    } else if (sender.rolls(Feature.UNDECLARED)) {
      kind = sender.dice.chance(0.7) ? Kind.UNDECLARED : Kind.NULL_UNIT;
    } else {
      kind = sender.rolls(Feature.MULTI_UNIT) ? Kind.PAIR : singleUnitKind(sender);
    }
    Cell partner = kind == Kind.PAIR ? anyCell(sender) : null;
    return new Job(this, sender.dice.next(), kind, destination, partner, hops, reusable);
  }

  Job newTimer(Cell cell) {
    return new Job(
        this, cell.dice.next(), singleUnitKind(cell), cell, null, 0, /* reusable= */ false);
  }

  private Kind singleUnitKind(Cell sender) {
    boolean instant = sender.rolls(Feature.ZERO_DURATION);
    if (sender.rolls(Feature.TAME)) {
      return instant ? Kind.TAME_INSTANT : Kind.TAME_FIXED;
    }
    if (sender.dice.chance(recipe.varying)) {
      return Kind.VARYING;
    }
    return instant ? Kind.INSTANT : Kind.FIXED;
  }

  private Cell anyCell(Cell chooser) {
    return cells[chooser.dice.below(cells.length)];
  }
}
