package horizon.engine.profile;

import horizon.engine.report.Messages;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The JVM's {@link Profile}, from its file to its file. It is made only when a run needs it. */
public final class Learning {
  /** A stored profile is another model's if it does not know most of this many first events. */
  private static final int EVENTS_TO_RECOGNIZE = 128;

  private static final String OTHER_EVENTS = "belongs to another model, with other events";

  /** Null if there is none, or it is not to be touched. */
  private @Nullable ProfileFile file;

  private volatile @Nullable Profile profile;
  private long[] storedByType = {};
  private long storedSamples;
  private int familiar;
  private int strange;
  private volatile boolean doubtful;

  public Learning(@Nullable ProfileFile file) {
    this.file = file;
    try {
      Profile stored = file == null ? null : file.read();
      if (stored != null) {
        profile = stored;
        storedByType = stored.samplesByType();
        storedSamples = stored.samples();
        doubtful = true;
      }
    } catch (ProfileFile.UnusableException e) {
      ignoreFile(e.getMessage());
    }
  }

  /** Whether what is learned will be kept, so that it is worth learning even if nobody asks. */
  public synchronized boolean isKept() {
    return file != null;
  }

  /** It is replaced if it turns out to be another model's. */
  public Profile profile() {
    Profile known = profile;
    return known != null ? known : firstProfile();
  }

  private synchronized Profile firstProfile() {
    if (profile == null) {
      profile = new Profile();
    }
    return Objects.requireNonNull(profile);
  }

  /** Hears of the type of each retired event. */
  public void saw(int type) {
    if (doubtful) {
      recognize(type);
    }
  }

  private synchronized void recognize(int type) {
    familiar += type < storedByType.length ? 1 : 0;
    strange += type < storedByType.length ? 0 : 1;
    if (familiar + strange >= EVENTS_TO_RECOGNIZE) {
      decide();
    }
  }

  private void decide() {
    if (doubtful && strange > familiar) {
      ignoreFile(OTHER_EVENTS);
      profile = new Profile();
      storedSamples = 0;
    }
    doubtful = false;
  }

  /** Only a whole run shows this, since a model may begin with a few of its types. */
  private boolean missesMostStoredEvents(Profile known) {
    long[] byType;
    synchronized (known) {
      byType = known.samplesByType();
    }
    long missed = 0;
    for (int type = 0; type < storedByType.length; type++) {
      missed += byType[type] == storedByType[type] ? byType[type] : 0;
    }
    return 2 * missed > storedSamples;
  }

  private void ignoreFile(@Nullable String why) {
    Messages.say("the profile " + file + " " + why + ". It is ignored, and left as it is.");
    file = null;
  }

  public Phase phase() {
    Profile known = profile;
    if (known == null) {
      return Phase.TRAINING;
    }
    synchronized (known) {
      return known.phase();
    }
  }

  /** Writes the file, if there is one and anything has been learned. */
  public synchronized void keep() {
    decide();
    Profile known = profile;
    try {
      if (file != null && known != null && known.samples() > storedSamples) {
        if (missesMostStoredEvents(known)) {
          ignoreFile(OTHER_EVENTS);
        } else {
          file.write(known);
        }
      }
    } catch (ProfileFile.UnusableException e) {
      ignoreFile(e.getMessage());
    } catch (IOException e) {
      Messages.say("cannot write the profile " + file + ": " + e);
    }
  }
}
