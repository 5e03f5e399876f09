package horizon.adapter.desmoj;

/** Becomes the superclass of DESMO-J's {@code EventList}. */
public abstract class NoteList {
  protected NoteList() {}

  public abstract void horizonInsert(Note note);

  public abstract boolean horizonIsEmpty();

  public abstract boolean horizonRandomizes();
}
