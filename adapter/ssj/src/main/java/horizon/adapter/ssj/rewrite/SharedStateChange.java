package horizon.adapter.ssj.rewrite;

import static horizon.adapter.ssj.rewrite.Names.SSJ;

import horizon.bytecode.Emit;
import horizon.bytecode.EntryHooks;
import horizon.bytecode.Rewrite;
import java.util.Set;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;

/** Orders the rest of SSJ's methods that use state which all units share. */
final class SharedStateChange extends EntryHooks {
  /** Their static methods keep results in static arrays. */
  private static final Set<String> WITH_STATIC_SCRATCH =
      Set.of(
          SSJ + "randvar/NormalPolarGen",
          SSJ + "randvar/NormalBoxMullerGen",
          SSJ + "randvar/StudentPolarGen",
          SSJ + "randvar/PoissonTIACGen",
          SSJ + "util/TableFormat");

  /** So do theirs, but they carry nothing from call to call and call no hook: a lock is enough. */
  private static final Set<String> WITH_LOCKABLE_SCRATCH =
      Set.of(SSJ + "util/PrintfFormat", SSJ + "probdistmulti/BiNormalDonnellyDist");

  private enum Methods {
    OF_INSTANCES,
    STATIC,
    STATIC_AND_CONSTRUCTORS,
    CONTINUOUS_STATE
  }

  private final Methods ordered;

  private SharedStateChange(Methods ordered) {
    this.ordered = ordered;
  }

  /** Plans for a class of SSJ's that is no collector and no event list. */
  static void plan(String name, boolean isStream, Rewrite rewrite) {
    if (name.startsWith(SSJ + "stat/") || name.startsWith(SSJ + "simevents/Continuous")) {
      rewrite.add(new SharedStateChange(Methods.OF_INSTANCES));
    } else if (isStream) {
      // Each new stream takes the next seed of its class.
      rewrite.add(new SharedStateChange(Methods.STATIC_AND_CONSTRUCTORS));
    } else if (name.equals(Names.SIMULATOR)) {
      rewrite.add(new SharedStateChange(Methods.CONTINUOUS_STATE));
    } else if (WITH_STATIC_SCRATCH.contains(name)) {
      rewrite.add(new SharedStateChange(Methods.STATIC));
    } else if (WITH_LOCKABLE_SCRATCH.contains(name)) {
      rewrite.add(new Locking());
    }
  }

  @Override
  protected void atEntry(Method method, MethodVisitor code) {
    boolean isPublicStatic = method.is(Opcodes.ACC_STATIC) && method.is(Opcodes.ACC_PUBLIC);
    boolean isOrdered =
        switch (ordered) {
          case OF_INSTANCES -> method.isCallableOnInstance();
          case STATIC -> isPublicStatic;
          case STATIC_AND_CONSTRUCTORS -> isPublicStatic || method.name().equals("<init>");
          case CONTINUOUS_STATE -> method.name().equals("continuousState");
        };
    if (isOrdered) {
      Emit.awaitTurn(code);
    }
  }

  private static final class Locking extends Rewrite.Change {
    @Override
    public MethodVisitor visitMethod(
        int access, String name, String descriptor, String generics, String[] thrown) {
      boolean locks = (access & Opcodes.ACC_STATIC) != 0 && !name.equals("<clinit>");
      return super.visitMethod(
          locks ? access | Opcodes.ACC_SYNCHRONIZED : access, name, descriptor, generics, thrown);
    }
  }
}
