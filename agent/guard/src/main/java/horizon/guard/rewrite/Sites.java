package horizon.guard.rewrite;

import horizon.guard.track.Tracker;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;

/** Numbers one method's accesses, so that each has its own entry in a tracker's cache. */
final class Sites {
  private static final int MASK = Tracker.HOSTS_SITE - 1;

  private final int flag;
  private int next;

  Sites(int seed, boolean isHosts) {
    next = seed;
    flag = isHosts ? Tracker.HOSTS_SITE : 0;
  }

  /** For an access to the array that this instruction has made. */
  int nextFor(@Nullable AbstractInsnNode array) {
    boolean isStaticTable =
        array instanceof FieldInsnNode field
            && field.getOpcode() == Opcodes.GETSTATIC
            && field.desc.length() > 2;
    return next() | (isStaticTable ? Tracker.TABLE_SITE : 0);
  }

  int next() {
    return (next++ & MASK) | flag;
  }
}
