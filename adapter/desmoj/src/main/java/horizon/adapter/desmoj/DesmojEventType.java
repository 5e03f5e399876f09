package horizon.adapter.desmoj;

import horizon.bytecode.HandlerReader;
import horizon.engine.EventType;
import horizon.engine.HandlerFacts;
import horizon.engine.declare.Declaration;
import horizon.engine.declare.Units;
import horizon.engine.jit.DontInline;
import horizon.engine.report.Messages;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A subclass of one of DESMO-J's events. Unless it names others, its units are its entities. */
final class DesmojEventType extends EventType {
  private static final String ENTITY = "Ldesmoj/core/simulator/Entity;";

  private static final Set<String> SWITCHES = Set.of("traceOn", "traceOff", "debugOn", "debugOff");

  private static final ClassValue<DesmojEventType> TYPES =
      new ClassValue<>() {
        @Override
        protected DesmojEventType computeValue(Class<?> type) {
          return new DesmojEventType(type, entitiesOf(type));
        }
      };

  private final Class<?> eventClass;
  private final int entities;

  private DesmojEventType(Class<?> eventClass, int entities) {
    super(
        entities < 0
            ? Declaration.NONE
            : LoopHooks.setup().declarations().of(eventClass, /* hostHasUnits= */ entities > 0));
    this.eventClass = eventClass;
    this.entities = entities;
  }

  static DesmojEventType of(Object eventOrProcess) {
    return TYPES.get(eventOrProcess.getClass());
  }

  /** How many entities the handler takes; -1 for a process. */
  private static int entitiesOf(@Nullable Class<?> type) {
    if (type == null) {
      return -1;
    }
    return switch (type.getName()) {
      case DesmojRules.SIMULATOR + "ExternalEvent" -> 0;
      case DesmojRules.SIMULATOR + "Event" -> 1;
      case DesmojRules.SIMULATOR + "EventOf2Entities" -> 2;
      case DesmojRules.SIMULATOR + "EventOf3Entities" -> 3;
      default -> entitiesOf(type.getSuperclass());
    };
  }

  @Override
  @DontInline
  protected int @Nullable [] unitsOf(Object listed, int @Nullable [] likely) {
    Note note = (Note) listed;
    Desmo.Event event = note.horizonEvent();
    Desmo.Entity first = note.horizonFirst();
    // An event on a process makes it the current one, and may suspend it.
    if (event == null
        || !declaration().isDeclared()
        || (first != null && first.horizonIsProcess())) {
      return null;
    }
    return declaration().hasUnits() || first == null
        ? declaration().unitsOf(event, likely)
        : Units.keysOf(first, note.horizonSecond(), note.horizonThird(), likely);
  }

  @Override
  protected @Nullable Object hostsUnitOf(Object listed) {
    return ((Note) listed).horizonFirst();
  }

  @Override
  protected HandlerFacts inspect() {
    HandlerReader.Facts found =
        LoopHooks.handlers().read(eventClass, "eventRoutine(" + ENTITY.repeat(entities) + ")V");
    boolean switchesNotes = found.usesAnyOf(SWITCHES);
    return new HandlerFacts() {
      @Override
      public boolean neverCutsIn() {
        return found.neverCutsIn();
      }

      /**
       * Later events would have read a component's switch, and debug notes show other units'
       * entities.
       */
      @Override
      public boolean mustRunAlone() {
        if ((switchesNotes || CallHooks.modelDescribesItself())
            && LoopHooks.anyWritesNotes(switchesNotes)) {
          Messages.sayOnce(
              eventClass.getName()
                  + (switchesNotes
                      ? " can switch notes on or off, so it runs alone while notes are written."
                      : " runs alone while debug notes are written, since they call the model's toString()."));
          return true;
        }
        return found.mustRunAlone();
      }
    };
  }
}
