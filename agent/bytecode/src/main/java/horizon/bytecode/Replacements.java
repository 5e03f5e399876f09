package horizon.bytecode;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The parts of the hosts that have been replaced by faster ones, for the statistics file. */
public final class Replacements {
  private static final Set<String> MADE = new TreeSet<>();

  private Replacements() {}

  public static synchronized void note(String name) {
    MADE.add(name);
  }

  public static synchronized List<String> made() {
    return List.copyOf(MADE);
  }
}
