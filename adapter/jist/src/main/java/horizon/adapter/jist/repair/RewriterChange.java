package horizon.adapter.jist.repair;

import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.ASM9;

import horizon.bytecode.Emit;
import horizon.bytecode.Rewrite;
import java.util.Set;
import net.bytebuddy.jar.asm.Handle;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;

/** Puts {@link RewriterHooks} into JiST's rewriter and its library. */
final class RewriterChange extends Rewrite.Change {
  private static final String REWRITER = "jist/runtime/Rewriter";
  private static final String REPOSITORY = "jist/runtime/RemoteJist$RemoteRepository";
  private static final String CLASS_PATH = "org/apache/bcel/util/ClassPath";
  private static final String VERIFIER = REWRITER + "TraversalVerifyEntity";

  static final Set<String> CLASSES = Set.of(REWRITER, REPOSITORY, CLASS_PATH, VERIFIER);

  private static final String CACHE = "jistRewriterCache-";

  /** Disguised classes must not reach a JVM without the agent. The number is their format's. */
  private static final String OWN_CACHE = CACHE + "horizon1-";

  private final String className;

  RewriterChange(String className) {
    this.className = className;
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String generics, String[] thrown) {
    MethodVisitor next = super.visitMethod(access, name, descriptor, generics, thrown);
    return switch (className + "." + name) {
      case REPOSITORY + ".loadClass" -> new Reading(next);
      case CLASS_PATH + ".getInputStream" ->
          descriptor.startsWith("(Ljava/lang/String;Ljava/lang/String;)")
              ? new Searching(new Returning(next, Opcodes.ARETURN, "readableStream", 1, 2))
              : next;
      case REWRITER + ".isIgnoredStatic" -> new Returning(next, Opcodes.IRETURN, "isIgnored", 0);
      case REWRITER + ".getSignature" ->
          descriptor.contains("/MethodGen;") ? new Returning(next, Opcodes.ARETURN, "keyOf") : next;
      case REWRITER + ".getDiskRewrittenClass", REWRITER + ".putDiskRewrittenClass" ->
          new MethodVisitor(ASM9, next) {
            @Override
            public void visitLdcInsn(Object value) {
              super.visitLdcInsn(CACHE.equals(value) ? OWN_CACHE : value);
            }

            @Override
            public void visitInvokeDynamicInsn(
                String called, String type, Handle bootstrap, Object... constants) {
              if (constants.length > 0 && constants[0] instanceof String recipe) {
                constants[0] = recipe.replace(CACHE, OWN_CACHE);
              }
              super.visitInvokeDynamicInsn(called, type, bootstrap, constants);
            }
          };
      case REWRITER + ".rewriteClass" ->
          new MethodVisitor(ASM9, next) {
            @Override
            public void visitCode() {
              super.visitCode();
              mv.visitVarInsn(ALOAD, 1);
              callGetter(mv, "classfile/JavaClass", "getClassName");
              Emit.call(mv, RewriterHooks.class, "rewriting");
            }
          };
      case VERIFIER + ".doMethod" -> new SparingLambdas(next);
      default -> next;
    };
  }

  private static void callGetter(MethodVisitor code, String bcelClass, String getter) {
    code.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL,
        "org/apache/bcel/" + bcelClass,
        getter,
        "()Ljava/lang/String;",
        false);
  }

  private static final class Reading extends MethodVisitor {
    Reading(MethodVisitor next) {
      super(ASM9, next);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      boolean reads = name.equals("getResourceBytes");
      if (reads) {
        // [source] file -> file [source] file -> file bytes -> bytes
        mv.visitInsn(opcode == Opcodes.INVOKESTATIC ? Opcodes.DUP : Opcodes.DUP_X1);
      }
      super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
      if (reads) {
        Emit.call(mv, RewriterHooks.class, "readable");
      }
    }
  }

  /** The library asks its class loader by the wrong name, and then looks for {@code rt.jar}. */
  private static final class Searching extends MethodVisitor {
    Searching(MethodVisitor next) {
      super(ASM9, next);
    }

    @Override
    public void visitCode() {
      super.visitCode();
      mv.visitVarInsn(ALOAD, 1);
      Emit.call(mv, RewriterHooks.class, "pathOf");
      mv.visitVarInsn(Opcodes.ASTORE, 1);
    }
  }

  /** Passes the result, and some of the method's arguments, through a hook. */
  private static final class Returning extends MethodVisitor {
    private final int returnOpcode;
    private final String hook;
    private final int[] slots;

    Returning(MethodVisitor next, int returnOpcode, String hook, int... slots) {
      super(ASM9, next);
      this.returnOpcode = returnOpcode;
      this.hook = hook;
      this.slots = slots;
    }

    @Override
    public void visitInsn(int opcode) {
      if (opcode == returnOpcode) {
        for (int slot : slots) {
          mv.visitVarInsn(ALOAD, slot);
        }
        Emit.call(mv, RewriterHooks.class, hook);
      }
      super.visitInsn(opcode);
    }
  }

  private static final class SparingLambdas extends MethodVisitor {
    private static final int METHOD = 2;

    SparingLambdas(MethodVisitor next) {
      super(ASM9, next);
    }

    @Override
    public void visitCode() {
      super.visitCode();
      Label checked = new Label();
      mv.visitVarInsn(ALOAD, METHOD);
      callGetter(mv, "generic/MethodGen", "getName");
      Emit.call(mv, RewriterHooks.class, "isLambda");
      mv.visitJumpInsn(Opcodes.IFEQ, checked);
      mv.visitVarInsn(ALOAD, METHOD);
      mv.visitInsn(Opcodes.ARETURN);
      mv.visitLabel(checked);
    }
  }
}
