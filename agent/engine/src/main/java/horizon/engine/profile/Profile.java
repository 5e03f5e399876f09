package horizon.engine.profile;

import horizon.engine.predict.ArrivalPattern;
import horizon.engine.predict.Events;
import horizon.engine.predict.GlobalOrder;
import horizon.engine.predict.Heuristic;
import horizon.engine.predict.Kind;
import horizon.engine.predict.Kinds;
import horizon.engine.predict.LocalOrder;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * All that a JVM's runs have learned. The three heuristics learn together, so that a profile serves
 * any of them. Whoever uses it, or one of them, holds its monitor.
 */
public final class Profile {
  public static final int MOST_UNITS = 16_384;

  private static final int MOST_KINDS = 65_536;

  /** Units that come and go, such as customers, would otherwise crowd the lasting ones out. */
  private static final int MOST_UNITS_PER_TYPE = 4096;

  private static final int BUCKETS = 10;

  /** Training ends when one type has this many samples; convergence, when kinds have on average. */
  private static final int ENOUGH_SAMPLES = 400;

  private final Kinds kinds = new Kinds();
  public final ArrivalPattern arrivalPattern = new ArrivalPattern(kinds);
  public final Heuristic globalOrder = new GlobalOrder(kinds, BUCKETS);
  public final Heuristic localOrder = new LocalOrder(kinds, BUCKETS);

  private final Map<String, Integer> typeNumbers = new HashMap<>();
  private final List<Type> types = new ArrayList<>();
  private final Map<Long, Integer> unitNumbers = new HashMap<>();

  /** The unit numbered one is first. */
  private final List<Long> unitNames = new ArrayList<>();

  private long samples;
  private boolean trained;

  private static final class Type {
    final String name;
    final Map<Integer, Kind> kindsByUnit = new HashMap<>();
    long samples;

    Type(String name) {
      this.name = name;
    }
  }

  /** The number of a class of events. */
  public int type(String className) {
    if (typeNumbers.putIfAbsent(className, types.size()) == null) {
      types.add(new Type(className));
    }
    return typeNumbers.getOrDefault(className, 0);
  }

  /** How many events of each type it has learned from. */
  long[] samplesByType() {
    long[] counts = new long[types.size()];
    for (int type = 0; type < counts.length; type++) {
      counts[type] = types.get(type).samples;
    }
    return counts;
  }

  /** The number of a unit, by a name from {@link UnitNames}. */
  public int unit(long name) {
    if (unitNames.size() < MOST_UNITS
        && unitNumbers.putIfAbsent(name, unitNames.size() + 1) == null) {
      unitNames.add(name);
    }
    return unitNumbers.getOrDefault(name, Kind.NO_UNIT);
  }

  public Kind kind(int type, int unit) {
    Map<Integer, Kind> known = types.get(type).kindsByUnit;
    Kind kind = known.get(unit);
    if (kind == null) {
      boolean hasRoom = known.size() < MOST_UNITS_PER_TYPE && kinds.size() < MOST_KINDS / 2;
      kind = kinds.of(type, hasRoom ? unit : Kind.NO_UNIT);
      known.put(kind.unit(), kind);
    }
    return kind;
  }

  public void learn(Kind retired, Events successors) {
    arrivalPattern.learn(retired, successors);
    globalOrder.learn(retired, successors);
    localOrder.learn(retired, successors);
    samples++;
    trained |= ++types.get(retired.type()).samples >= ENOUGH_SAMPLES;
  }

  public long samples() {
    return samples;
  }

  public Phase phase() {
    if (!trained) {
      return Phase.TRAINING;
    }
    return samples >= (long) ENOUGH_SAMPLES * kinds.size() ? Phase.STEADY : Phase.CONVERGENCE;
  }

  void write(DataOutput out) throws IOException {
    out.writeInt(types.size());
    for (Type type : types) {
      out.writeUTF(type.name);
      out.writeLong(type.samples);
    }
    out.writeInt(unitNames.size());
    for (long name : unitNames) {
      out.writeLong(name);
    }
    out.writeInt(kinds.size());
    for (int i = 0; i < kinds.size(); i++) {
      out.writeInt(kinds.get(i).type());
      out.writeInt(kinds.get(i).unit());
    }
    arrivalPattern.write(out);
    globalOrder.write(out);
    localOrder.write(out);
  }

  static Profile read(DataInput in) throws IOException {
    Profile profile = new Profile();
    for (int i = 0, count = upTo(MOST_KINDS, in); i < count; i++) {
      require(profile.type(in.readUTF()) == i);
      long samples = in.readLong();
      require(samples >= 0);
      profile.types.get(i).samples = samples;
      profile.samples += samples;
      profile.trained |= samples >= ENOUGH_SAMPLES;
    }
    for (int i = 0, count = upTo(MOST_UNITS, in); i < count; i++) {
      require(profile.unit(in.readLong()) == i + 1);
    }
    for (int i = 0, count = upTo(MOST_KINDS, in); i < count; i++) {
      int type = upTo(profile.types.size() - 1, in);
      require(profile.kind(type, upTo(profile.unitNames.size(), in)).index() == i);
    }
    profile.arrivalPattern.read(in);
    profile.globalOrder.read(in);
    profile.localOrder.read(in);
    return profile;
  }

  private static int upTo(int most, DataInput in) throws IOException {
    int value = in.readInt();
    require(value >= 0 && value <= most);
    return value;
  }

  private static void require(boolean sensible) throws IOException {
    if (!sensible) {
      throw new IOException("its tables make no sense");
    }
  }
}
