package horizon.adapter.jist.repair;

import horizon.bytecode.ClassFile;
import horizon.bytecode.Reference;
import horizon.engine.report.Messages;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;

/** Names the constructs that JiST cannot rewrite. It fails obscurely on them, or not at all. */
final class Unsupported {
  private Unsupported() {}

  static void announceIn(ClassFile original) {
    String name = dotted(original.name());
    if (Originals.isEntity(original.name())) {
      announceInEntity(original, "the entity " + name);
    }
    for (Reference use : original.references()) {
      if (original.isInterface()) {
        if (needsRewriting(use)) {
          say(
              "a default or static method of " + name + " uses JistAPI or an entity, or blocks",
              "Move that code to a class.");
        }
      } else if (Originals.isEntity(use.owner()) && !Originals.isIgnored(use.owner())) {
        announceUse(original, use);
      }
    }
  }

  private static boolean needsRewriting(Reference use) {
    return !use.isField()
        && (use.owner().equals(Originals.API)
            || Originals.isEntity(use.owner())
            || Originals.declaresBlocking(use.owner(), use.name()));
  }

  private static void announceInEntity(ClassFile entity, String name) {
    for (String member : entity.members()) {
      if (member.equals("$assertionsDisabled:Z")) {
        say(name + " has an assert statement", "Throw an exception instead.");
      } else if (member.contains("(") && (entity.access(member) & Opcodes.ACC_BRIDGE) != 0) {
        say(name + " implements a generic method", "Give it an interface with plain types.");
      }
    }
    for (Reference use : entity.references()) {
      if (createsInner(entity, use)) {
        say(
            name + " has an inner or anonymous class",
            "Make it a lambda, or a static class that is given JistAPI.THIS.");
      }
    }
  }

  private static boolean createsInner(ClassFile outer, Reference use) {
    String type = "L" + outer.name() + ";";
    if (!use.isConstructor()
        || !use.owner().startsWith(outer.name() + "$")
        || !use.descriptor().startsWith("(" + type)) {
      return false;
    }
    ClassFile nested = ClassFile.find(outer.loader(), use.owner());
    return Character.isDigit(use.owner().charAt(outer.name().length() + 1))
        || (nested != null && nested.members().contains("this$0:" + type));
  }

  private static void announceUse(ClassFile user, Reference use) {
    String member = dotted(use.owner()) + "." + use.name();
    if (use.isField() && !use.owner().equals(user.name())) {
      say(dotted(user.name()) + " uses the entity's field " + member, "Call a method instead.");
    } else if (!use.isField() && isInheritedDefault(user.loader(), use)) {
      say(member + " is a default method of an entity", "Declare it in the entity.");
    }
  }

  private static boolean isInheritedDefault(ClassLoader loader, Reference call) {
    for (String type = call.owner(); type != null; ) {
      ClassFile file = ClassFile.find(loader, type);
      if (file == null || file.members().contains(call.name() + call.descriptor())) {
        return false;
      }
      type = file.superName();
    }
    return true;
  }

  /** Hears of a lambda or method reference, once the rewriter has shown whether it blocks. */
  static void announceLambda(String user, Type implemented, String method, boolean blocks) {
    String type = implemented.getInternalName();
    String lambda = "a lambda or method reference in " + dotted(user);
    if (Originals.isMarkedAsEntity(type)) {
      say(lambda + " stands for the entity " + dotted(type), "Make it a class.");
    } else if (blocks
        // As the handler of runAt, it has no caller that would have to be resumed.
        && !type.equals("java/lang/Runnable")
        && !Originals.declaresBlocking(type, method)) {
      say(lambda + " blocks behind " + dotted(type), "Use a loop, or a direct call.");
    }
  }

  private static String dotted(String internalName) {
    return internalName.replace('/', '.');
  }

  private static void say(String construct, String remedy) {
    Messages.sayOnce(construct + ", which JiST cannot rewrite under any compiler flag. " + remedy);
  }
}
