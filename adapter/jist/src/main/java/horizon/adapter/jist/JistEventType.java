package horizon.adapter.jist;

import horizon.adapter.jist.repair.Originals;
import horizon.bytecode.Origins;
import horizon.engine.EventType;
import horizon.engine.HandlerFacts;
import horizon.engine.declare.Declaration;
import horizon.engine.declare.Units;
import horizon.engine.jit.DontInline;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One method of one class of entities. Unless it names others, its unit is its entity. */
final class JistEventType extends EventType {
  private static final String RUN_AT = JistRules.RUNTIME + "Bootstrap$StaticRunnableCaller";
  private static final String CHANNEL = JistRules.RUNTIME + "Channel";
  private static final String SLEEP = JistRules.RUNTIME + "BlockingSleep";

  private static final HandlerFacts HOSTS_OWN =
      new HandlerFacts() {
        @Override
        public boolean neverCutsIn() {
          return false;
        }

        @Override
        public boolean mustRunAlone() {
          return false;
        }
      };

  private static final JistEventType BROKEN = new JistEventType(Object.class, "", null, false);

  private static final ClassValue<Map<Method, JistEventType>> TYPES =
      new ClassValue<>() {
        @Override
        protected Map<Method, JistEventType> computeValue(Class<?> type) {
          return new ConcurrentHashMap<>();
        }
      };

  /** Whether all that its handler does is seen by the guard or the adapter. */
  final boolean isFollowed;

  private final Class<?> subjectClass;
  private final String name;

  /** Null unless it is followed. */
  private final @Nullable Method handler;

  private final boolean hasEntity;

  /** Blocking sleeps share one entity, but it has no state. */
  private final boolean isSleep;

  private final boolean hasUnits;

  private JistEventType(
      Class<?> subjectClass, String method, @Nullable Method handler, boolean hasEntity) {
    super(declarationOf(subjectClass, handler, hasEntity));
    this.subjectClass = subjectClass;
    this.handler = handler;
    this.hasEntity = hasEntity;
    name = subjectClass.getName() + "." + method;
    isFollowed = handler != null;
    isSleep = subjectClass.getName().equals(SLEEP);
    hasUnits = isFollowed && (declaration().isDeclared() || LoopHooks.setup().guard() != null);
  }

  static JistEventType of(Class<?> subjectClass, @Nullable Method called) {
    if (called == null) {
      return BROKEN;
    }
    Map<Method, JistEventType> types = TYPES.get(subjectClass);
    JistEventType type = types.get(called);
    return type != null ? type : add(types, subjectClass, called);
  }

  @DontInline
  private static JistEventType add(
      Map<Method, JistEventType> types, Class<?> subjectClass, Method called) {
    var made =
        new JistEventType(
            subjectClass, called.getName(), handlerOf(subjectClass, called), !runsRunnable(called));
    JistEventType raced = types.putIfAbsent(called, made);
    return raced != null ? raced : made;
  }

  /** Whether this is the static method that {@code JistAPI.runAt} schedules. */
  static boolean runsRunnable(Method called) {
    return Modifier.isStatic(called.getModifiers())
        && called.getDeclaringClass().getName().equals(RUN_AT);
  }

  /**
   * The method that runs. Null for the JDK's code, for the host's but for its sleep and channels,
   * and for a static method, which may get an array that the model still writes to.
   */
  private static @Nullable Method handlerOf(Class<?> subjectClass, Method called) {
    Method handler = called;
    try {
      if (runsRunnable(called)) {
        handler = subjectClass.getMethod("run");
      } else if (called.getDeclaringClass().isInterface()) {
        handler = subjectClass.getMethod(called.getName(), called.getParameterTypes());
      }
    } catch (NoSuchMethodException | LinkageError unfit) {
      return null;
    }
    Class<?> owner = handler.getDeclaringClass();
    boolean isModels =
        !owner.getName().startsWith(JistRules.RUNTIME)
            && !Origins.isJdks(owner.getModule(), null)
            && !Proxy.isProxyClass(owner);
    return (isModels || isHostsEntity(owner)) && !Modifier.isStatic(handler.getModifiers())
        ? handler
        : null;
  }

  private static boolean isHostsEntity(Class<?> type) {
    return type.getName().equals(CHANNEL) || type.getName().equals(SLEEP);
  }

  private static Declaration declarationOf(
      Class<?> subjectClass, @Nullable Method handler, boolean hasEntity) {
    if (handler == null) {
      return Declaration.NONE;
    }
    return isHostsEntity(subjectClass)
        ? Declaration.INSTANT
        : LoopHooks.setup().declarations().of(subjectClass, handler, hasEntity);
  }

  @Override
  protected String nameOf(Object subject) {
    return name;
  }

  @Override
  @DontInline
  protected int @Nullable [] unitsOf(Object event, int @Nullable [] likely) {
    if (!hasUnits) {
      return null;
    }
    JistHost host = LoopHooks.host();
    if (declaration().hasUnits()) {
      return declaration().unitsOf(host.subjectOf(event), host.asEntity, likely);
    }
    Object unit = hostsUnitOf(event);
    return unit == null ? null : Units.keysOf(unit, null, null, likely);
  }

  @Override
  protected @Nullable Object hostsUnitOf(Object event) {
    if (isSleep) {
      return event;
    }
    return hasEntity ? LoopHooks.host().subjectOf(event) : null;
  }

  @Override
  protected HandlerFacts inspect() {
    if (handler == null || isHostsEntity(subjectClass)) {
      return HOSTS_OWN;
    }
    return LoopHooks.handlers().read(subjectClass, Originals.signatureOf(handler));
  }
}
