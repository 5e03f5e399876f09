package horizon.guard.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodNode;

class RepeatsTest {
  static final class Sample {
    int count;
    Sample next;

    int add() {
      count += 2;
      return count;
    }

    void addIfSmall() {
      if (count < 5) {
        count = 5;
      }
    }

    int afterBranch(boolean reset) {
      if (reset) {
        count = 0;
      }
      return count;
    }

    static int reassigned(Sample sample) {
      int first = sample.count;
      sample = sample.next;
      return first + sample.count;
    }

    @SuppressWarnings("AssignmentExpression")
    static void reassignedMidway(Sample sample, Sample other) {
      sample.count = (sample = other).count;
      sample.next = null;
    }

    int inHandler() {
      try {
        return count;
      } catch (RuntimeException e) {
        return count + 1;
      }
    }
  }

  /** A letter for each use of a field: claimed to read or to write, or covered. */
  @ParameterizedTest
  @CsvSource({
    "add, w--",
    "addIfSmall, rw",
    "afterBranch, wr",
    "reassigned, rrr",
    "reassignedMidway, rww",
    "inHandler, rr"
  })
  void aUseIsCoveredOnlyByAClaimOnTheSameObjectOnEveryWayToIt(String name, String expected)
      throws Exception {
    ClassNode type = new ClassNode();
    new ClassReader(Sample.class.getName()).accept(type, 0);
    MethodNode method =
        type.methods.stream().filter(each -> each.name.equals(name)).findAny().orElseThrow();
    Repeats repeats = new Repeats(method, new Sources(type.name, method), Set.of());

    StringBuilder claims = new StringBuilder();
    for (AbstractInsnNode insn : method.instructions) {
      if (insn instanceof FieldInsnNode use) {
        claims.append(repeats.covers(use) ? '-' : repeats.claimsForWriting(use) ? 'w' : 'r');
      }
    }
    assertThat(claims).hasToString(expected);
  }
}
