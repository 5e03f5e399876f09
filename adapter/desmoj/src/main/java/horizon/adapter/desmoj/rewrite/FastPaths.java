package horizon.adapter.desmoj.rewrite;

import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.ARETURN;
import static net.bytebuddy.jar.asm.Opcodes.ASM9;
import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.GOTO;
import static net.bytebuddy.jar.asm.Opcodes.IFEQ;
import static net.bytebuddy.jar.asm.Opcodes.POP;

import horizon.adapter.desmoj.fast.EntityTable;
import horizon.adapter.desmoj.fast.LazyLists;
import horizon.adapter.desmoj.fast.NameCounter;
import horizon.adapter.desmoj.fast.OwnNotes;
import horizon.adapter.desmoj.fast.QuietClock;
import horizon.bytecode.Bridge;
import horizon.bytecode.ClassFile;
import horizon.bytecode.Emit;
import horizon.bytecode.EntryHooks;
import horizon.bytecode.Hierarchy;
import horizon.bytecode.KnownCode;
import horizon.bytecode.Reference;
import horizon.bytecode.Replacements;
import horizon.bytecode.Rewrite;
import horizon.bytecode.TypeSwap;
import java.util.Set;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;

/** Puts the stand-ins of the package {@code fast} in place. */
final class FastPaths {
  private static final KnownCode NAMING =
      new KnownCode(0x584302960aefb8f7L, 0x9ff96725580b3cccL, 0x8a6045cdeb314352L)
          .with(Names.CATALOG, "<init> registeredName getNameWithoutSuffix");

  private static final String MAPS = "org/apache/commons/collections/map/";

  private static final KnownCode ENTITIES =
      new KnownCode(0x614c3223a9d3cfebL, 0x53e0c6d821870e88L)
          .with(Names.MODEL, "<init> getEntity getEntities linkWithIdentNumber");

  private static final KnownCode ENTITY_MAP =
      new KnownCode(0xd5052d6a582abf28L)
          .with(MAPS + "ReferenceMap", "<init>")
          .with(MAPS + "AbstractReferenceMap", "put values createEntry")
          .with(MAPS + "AbstractReferenceMap$ReferenceEntrySetIterator", "<init> hasNext")
          .with(
              MAPS + "AbstractHashedMap",
              "hash hashIndex put addMapping checkCapacity ensureCapacity");

  private static final Set<String> MAP_METHODS = Set.of("<init>", "put", "get", "values");

  private FastPaths() {}

  static void plan(ClassFile loaded, Hierarchy classes, Rewrite rewrite) {
    switch (loaded.name()) {
      case Names.CLOCK -> {
        if ("java/util/Observable".equals(loaded.superName())) {
          rewrite.add(new Bridge(Names.CLOCK, QuietClock.class).change());
          Replacements.note("clock");
        }
      }
      case Names.CATALOG -> {
        if (NAMING.isSeenBy(loaded) && classes.members(Names.CATALOG).size() == 4) {
          rewrite.computeFrames();
          rewrite.add(new Naming());
          rewrite.add(new Bridge(Names.CATALOG, NameCounter.class).change());
          Replacements.note("names");
        }
      }
      case Names.MODEL -> {
        if (usesMapAsKnown(loaded) && ENTITIES.isSeenBy(loaded) && ENTITY_MAP.isSeenBy(loaded)) {
          rewrite.add(new TypeSwap(MAPS + "ReferenceMap", EntityTable.class));
          rewrite.add(new Listing());
          Replacements.note("entities");
        }
      }
      case Names.SCHEDULABLE -> {
        rewrite.computeFrames();
        rewrite.add(new Sorting());
      }
      default -> {}
    }
  }

  private static boolean usesMapAsKnown(ClassFile model) {
    for (Reference use : model.references()) {
      if (use.owner().startsWith(MAPS) && !MAP_METHODS.contains(use.name())) {
        return false;
      }
    }
    return true;
  }

  /** Puts a lazy list in the place of the empty one that {@code getEntities} begins with. */
  private static final class Listing extends Rewrite.Change {
    @Override
    public MethodVisitor visitMethod(
        int access, String method, String methodDescriptor, String generics, String[] thrown) {
      MethodVisitor next = super.visitMethod(access, method, methodDescriptor, generics, thrown);
      return !method.equals("getEntities")
          ? next
          : new MethodVisitor(ASM9, next) {
            @Override
            public void visitMethodInsn(
                int opcode, String owner, String name, String descriptor, boolean isInterface) {
              super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
              if (name.equals("<init>")) {
                mv.visitInsn(POP);
                Emit.call(mv, LazyLists.class, "create");
              }
            }
          };
    }
  }

  private static final class Naming extends EntryHooks {
    @Override
    protected void atEntry(Method method, MethodVisitor code) {
      if (method.name().equals("registeredName")) {
        code.visitVarInsn(ALOAD, 0);
        code.visitVarInsn(ALOAD, 1);
        Emit.call(code, NameCounter.class, "numbered");
        code.visitInsn(ARETURN);
      }
    }
  }

  /** It stands for one call of the JDK's, so any version of the method around it will do. */
  private static final class Sorting extends Rewrite.Change {
    @Override
    public MethodVisitor visitMethod(
        int access, String method, String methodDescriptor, String generics, String[] thrown) {
      return new MethodVisitor(
          ASM9, super.visitMethod(access, method, methodDescriptor, generics, thrown)) {
        @Override
        public void visitMethodInsn(
            int opcode, String owner, String name, String descriptor, boolean isInterface) {
          if (!(owner + name + descriptor).equals("java/util/Collectionssort(Ljava/util/List;)V")) {
            super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
            return;
          }
          // list -> list needs -> list ->
          Label skipped = new Label();
          Label done = new Label();
          mv.visitInsn(DUP);
          Emit.call(mv, OwnNotes.class, "needsSorting");
          mv.visitJumpInsn(IFEQ, skipped);
          super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
          mv.visitJumpInsn(GOTO, done);
          mv.visitLabel(skipped);
          mv.visitInsn(POP);
          mv.visitLabel(done);
        }
      };
    }
  }
}
