package horizon.bytecode;

import horizon.engine.report.Messages;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** What an adapter relies on in its host. One mismatch leaves all of the host as it is. */
public abstract class Requirements {
  private final String host;
  private final String version;

  /** For each loader, what is wrong with the host that it sees: nothing if the text is empty. */
  private final Map<ClassLoader, String> mismatches =
      Collections.synchronizedMap(new WeakHashMap<>());

  protected Requirements(String host, String version) {
    this.host = host;
    this.version = version;
  }

  /** Says what does not match; null if all does. */
  protected abstract @Nullable String mismatch(Hierarchy classes);

  /** See {@link Adapter#supported}. */
  public final String supported() {
    return host + " " + version;
  }

  /**
   * Whether the host that a class sees matches.
   *
   * @param loopClass the class of the host at whose loading a mismatch is announced
   */
  public final boolean areMetFor(ClassFile loaded, String loopClass) {
    String known = mismatches.get(loaded.loader());
    if (known == null) {
      known = mismatch(new Hierarchy(loaded));
      known = known == null ? "" : known;
      mismatches.put(loaded.loader(), known);
    }
    if (!known.isEmpty() && loaded.name().equals(loopClass)) {
      Messages.sayOnce(
          "this "
              + host
              + " does not match "
              + supported()
              + " ("
              + known
              + "), so the model runs as stock.");
    }
    return known.isEmpty();
  }

  /**
   * Checks one class, and says what does not match.
   *
   * @param superName null if any will do
   * @param members as in {@link ClassFile#members}
   */
  public static @Nullable String mismatch(
      Hierarchy classes, String type, @Nullable String superName, List<String> members) {
    String name = type.replace('/', '.');
    String found = classes.superName(type);
    if (found == null) {
      return name + " cannot be read";
    }
    if (superName != null && !found.equals(superName)) {
      return name + " extends " + found.replace('/', '.');
    }
    for (String member : members) {
      if (!classes.declares(type, member)) {
        return name + " lacks " + member;
      }
    }
    return null;
  }
}
