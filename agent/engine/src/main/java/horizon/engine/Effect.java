package horizon.engine;

import org.jspecify.annotations.Nullable;

/** Something that an event did to shared state, recorded to be done in the host's order. */
public abstract class Effect {
  @Nullable Effect next;

  /** Does it, as the oldest event. The hooks are off, so calls to the host take effect at once. */
  protected abstract void replay(Lane lane, Task task);

  /** Called instead of {@link #replay} when the run ends first. */
  protected void discard() {}

  /** Called instead of {@link #replay} when its event is undone. */
  protected void undo() {}
}
