package horizon.adapter.ssj;

import horizon.engine.EventType;
import horizon.engine.HandlerFacts;
import horizon.engine.declare.Declaration;

/** A subclass of SSJ's {@code Event}. */
final class SsjEventType extends EventType {
  private static final ClassValue<SsjEventType> TYPES =
      new ClassValue<>() {
        @Override
        protected SsjEventType computeValue(Class<?> type) {
          return new SsjEventType(type);
        }
      };

  private final Class<?> eventClass;
  final boolean overridesCancel;

  private SsjEventType(Class<?> eventClass) {
    // The list may compare by the event's own fields, so they must not change while it is listed.
    super(
        Overrides.has(eventClass, "compareTo")
            ? Declaration.NONE
            : SimulatorHooks.setup().declarations().of(eventClass, /* hostHasUnits= */ false));
    this.eventClass = eventClass;
    overridesCancel = Overrides.has(eventClass, "cancel");
  }

  static SsjEventType of(Object event) {
    return TYPES.get(event.getClass());
  }

  @Override
  protected HandlerFacts inspect() {
    return SimulatorHooks.handlers().read(eventClass, "actions()V");
  }
}
