package horizon.bytecode;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * The methods of a host that a replacement stands for or relies on. It is used only if they are,
 * instruction by instruction, what it was written against.
 */
public final class KnownCode {
  private final Map<String, Set<String>> methodsByClass = new HashMap<>();
  private final long[] fingerprints;
  private final Map<ClassLoader, Boolean> verdicts =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** Takes a {@link #fingerprint} for each way in which compilers translate the known source. */
  public KnownCode(long... fingerprints) {
    this.fingerprints = fingerprints.clone();
  }

  /** Adds the methods of a class that have these names, which spaces separate. */
  public KnownCode with(String className, String methods) {
    methodsByClass.put(className, Set.of(methods.split(" ")));
    return this;
  }

  /** Whether the host that a class sees has this code. */
  public boolean isSeenBy(ClassFile loaded) {
    Boolean verdict = verdicts.get(loaded.loader());
    if (verdict == null) {
      long found = fingerprint(loaded.loader());
      verdict = false;
      for (long known : fingerprints) {
        verdict |= known == found;
      }
      verdicts.put(loaded.loader(), verdict);
    }
    return verdict;
  }

  /** Of the host that a loader shows. */
  public long fingerprint(ClassLoader loader) {
    long sum = 0;
    for (Map.Entry<String, Set<String>> part : methodsByClass.entrySet()) {
      ClassFile type = ClassFile.find(loader, part.getKey());
      sum += type == null ? 0 : Fingerprint.of(type, part.getValue());
    }
    return sum;
  }
}
