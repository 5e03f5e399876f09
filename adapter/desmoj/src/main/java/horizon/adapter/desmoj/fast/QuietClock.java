package horizon.adapter.desmoj.fast;

import java.util.Observable;
import java.util.Observer;
import org.jspecify.annotations.Nullable;

/**
 * Becomes the superclass of DESMO-J's clock, which takes three locks at every tick to tell its
 * observers, though most have none.
 */
@SuppressWarnings({"deprecation", "UnsynchronizedOverridesSynchronized"})
public abstract class QuietClock extends Observable {
  private volatile boolean isObserved;

  protected QuietClock() {}

  @Override
  public void addObserver(Observer observer) {
    isObserved = true;
    super.addObserver(observer);
  }

  @Override
  protected void setChanged() {
    if (isObserved) {
      super.setChanged();
    }
  }

  @Override
  public void notifyObservers(@Nullable Object time) {
    if (isObserved) {
      super.notifyObservers(time);
    }
  }
}
