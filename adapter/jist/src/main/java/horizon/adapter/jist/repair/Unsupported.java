package horizon.adapter.jist.repair;

import horizon.bytecode.ClassFile;
import horizon.bytecode.Reference;
import horizon.engine.report.Messages;

/** Names the constructs that JiST cannot rewrite, since its own errors name only their remains. */
final class Unsupported {
  private Unsupported() {}

  static void announceIn(ClassFile original) {
    String name = original.name().replace('/', '.');
    boolean isEntity = Originals.isEntity(original.name());
    if (isEntity && original.members().contains("$assertionsDisabled:Z")) {
      say("the entity " + name + " has an assert statement", "Throw an exception instead.");
    }
    for (Reference use : original.references()) {
      boolean needsRewriting = use.owner().equals(Originals.API) || Originals.isEntity(use.owner());
      if (original.isInterface() && needsRewriting && !use.isField()) {
        say(
            "a default or static method of the interface " + name + " uses JistAPI or an entity",
            "Move that code to a class.");
      } else if (isEntity && createsInner(original, use)) {
        say(
            "the entity " + name + " has an inner or anonymous class",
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

  private static void say(String construct, String remedy) {
    Messages.sayOnce(construct + ", which JiST cannot rewrite under any compiler flag. " + remedy);
  }
}
