package horizon.engine.predict;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Knowledge by kind, with a pool for each type that stands in for its kinds while they are new. */
abstract class KnowledgeTable<K extends Knowledge> {
  /** Fewer samples than this are not believed. */
  static final int TRUSTED = 16;

  /** Only a kind's first samples are pooled: busy units do not drown the rest, or pay twice. */
  private static final int POOLED = 128;

  private final Kinds kinds;
  private final List<@Nullable K> byKind = new ArrayList<>();
  private final List<@Nullable K> byType = new ArrayList<>();

  KnowledgeTable(Kinds kinds) {
    this.kinds = kinds;
  }

  abstract K create(boolean pool);

  final K of(Kind kind) {
    return obtain(byKind, kind.index(), false);
  }

  /** The pool that should also learn from an event of this kind, if any. */
  final @Nullable K poolToTeach(Kind kind) {
    return of(kind).samples() < POOLED ? obtain(byType, kind.type(), true) : null;
  }

  /** The kind's own knowledge, else its type's, else null. */
  final @Nullable K trusted(Kind kind) {
    K own = trusted(byKind, kind.index());
    return own != null ? own : trustedPool(kind.type());
  }

  final @Nullable K trustedPool(int type) {
    return trusted(byType, type);
  }

  private @Nullable K trusted(List<@Nullable K> list, int index) {
    K known = index < list.size() ? list.get(index) : null;
    return known != null && known.samples() >= TRUSTED ? known : null;
  }

  private K obtain(List<@Nullable K> list, int index, boolean pool) {
    while (list.size() <= index) {
      list.add(null);
    }
    K known = list.get(index);
    if (known == null) {
      known = create(pool);
      list.set(index, known);
    }
    return known;
  }

  /** Makes an entry for each of the other table's, and has {@code copier} fill it from that. */
  final void fillFrom(KnowledgeTable<K> other, BiConsumer<K, K> copier) {
    fill(byKind, other.byKind, false, copier);
    fill(byType, other.byType, true, copier);
  }

  private void fill(
      List<@Nullable K> list, List<@Nullable K> others, boolean pool, BiConsumer<K, K> copier) {
    for (int i = 0; i < others.size(); i++) {
      K known = others.get(i);
      if (known != null) {
        copier.accept(known, obtain(list, i, pool));
      }
    }
  }

  final void write(DataOutput out) throws IOException {
    write(out, byKind);
    write(out, byType);
  }

  private void write(DataOutput out, List<@Nullable K> list) throws IOException {
    out.writeInt(list.size());
    for (K known : list) {
      if (known == null || known.samples() == 0) {
        out.writeByte(0);
      } else {
        out.writeByte(1);
        known.write(out);
      }
    }
  }

  final void read(DataInput in) throws IOException {
    int types = 0;
    for (int i = 0; i < kinds.size(); i++) {
      types = Math.max(types, kinds.get(i).type() + 1);
    }
    read(in, byKind, kinds.size(), false);
    read(in, byType, types, true);
  }

  private void read(DataInput in, List<@Nullable K> list, int most, boolean pool)
      throws IOException {
    int size = Profiles.readInt(in, 0, most, "number of kinds or types");
    for (int i = 0; i < size; i++) {
      int present = in.readUnsignedByte();
      Profiles.require(present <= 1, "flag");
      if (present == 1) {
        obtain(list, i, pool).read(in);
      }
    }
  }
}
