package horizon.adapter.desmoj.process;

/** The thread of one process. It and the scheduler take turns, and all memory passes with each. */
public abstract class Coroutine {
  final Stage stage;

  Coroutine(Stage stage) {
    this.stage = stage;
  }

  abstract Thread thread();

  /** The scheduler waits until the process, whose thread it has just started, hands back. */
  abstract void awaitFirstTurn();

  /** The scheduler gives the process a turn, and waits until it hands back. */
  abstract void resume();

  /** The process hands back, and waits for its next turn or its release. */
  abstract void suspend();

  /** The process hands back for good. */
  abstract void end();

  /** Lets the process go on by itself, as DESMO-J does to end it with its experiment. */
  abstract void release();
}
