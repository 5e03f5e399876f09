package horizon.guard.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodNode;

class IncrementsTest {
  private interface Priced {
    @SuppressWarnings("MutablePublicArray")
    int[] PRICES = {1};
  }

  @SuppressWarnings({"unused", "NarrowingCompoundAssignment", "AssignmentExpression"})
  private static final class Sample implements Priced {
    static double total;
    int count;
    short small;

    void plain() {
      count++;
    }

    void computed(double[] values) {
      total -= Math.abs(values[count]) * 2;
    }

    int usesOldValue() {
      return count++;
    }

    double usesNewValue() {
      return total += 1;
    }

    void keepsOldValue() {
      double old;
      total = (old = total) + 1;
    }

    void callsOut() {
      count += usesOldValue();
    }

    void branches(boolean twice) {
      count += twice ? 2 : 1;
    }

    void narrows() {
      count += 1.5;
      small++;
    }

    void mayInitialize() {
      count += PRICES[0];
    }

    void reversed() {
      total = 1 - total;
    }

    void ofAnotherObject(Sample other) {
      count = other.count + 1;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "plain, 1",
    "computed, 1",
    "usesOldValue, 0",
    "usesNewValue, 0",
    "keepsOldValue, 0",
    "callsOut, 0",
    "branches, 0",
    "narrows, 0",
    "mayInitialize, 0",
    "reversed, 0",
    "ofAnotherObject, 0"
  })
  void onlyAnAdditionThatShowsNothingOfTheFieldCounts(String name, int expected) throws Exception {
    ClassNode type = new ClassNode();
    new ClassReader(Sample.class.getName()).accept(type, 0);
    MethodNode method =
        type.methods.stream().filter(each -> each.name.equals(name)).findAny().orElseThrow();
    Sources sources = new Sources(type.name, method);

    int found = 0;
    for (AbstractInsnNode insn : method.instructions) {
      if (insn instanceof FieldInsnNode use && Increments.readBefore(use, type, sources) != null) {
        found++;
      }
    }
    assertThat(found).isEqualTo(expected);
  }
}
