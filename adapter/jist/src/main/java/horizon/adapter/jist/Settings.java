package horizon.adapter.jist;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** JiST's aids to debugging, which look at each event as it is scheduled or run. */
final class Settings {
  private static final String[] SWITCHES = {"EVENT_TRACE", "EVENT_LOCATION", "COUNT_EVENTS"};

  /** An initializer cannot be undone, and nothing announces these, so they are run beforehand. */
  private static final String[] LAZY = {
    "Bootstrap$StaticRunnableCaller", "Channel", "Event$ContinuationFrame", "JistAPI_Impl", "Util"
  };

  private final Class<?> controller;
  private @Nullable Logs logs;

  private record Logs(Object ofEvents, Method showsEvents, Object ofClasses, Method showsClasses) {}

  Settings(Class<?> controller) {
    this.controller = controller;
  }

  /** Asked now and then, since a model may configure the logs as it runs. */
  @Nullable String whyInOrder() {
    try {
      if (logs == null) {
        String built = builtIn();
        if (built != null) {
          return "this JiST was built with " + built;
        }
        for (String name : LAZY) {
          sibling(name);
        }
        Object ofEvents = controller.getField("log").get(null);
        logs =
            new Logs(
                ofEvents,
                ofEvents.getClass().getMethod("isDebugEnabled"),
                sibling("Rewriter").getField("log").get(null),
                ofEvents.getClass().getMethod("isInfoEnabled"));
      }
      if ((Boolean) logs.showsEvents().invoke(logs.ofEvents())) {
        return "jist.runtime.Controller logs every event, at the level DEBUG";
      }
      return (Boolean) logs.showsClasses().invoke(logs.ofClasses())
          ? "jist.runtime.Rewriter logs each class as an event first uses it, at the level INFO"
          : null;
    } catch (ReflectiveOperationException e) {
      return "JiST's settings cannot be read (" + e + ")";
    }
  }

  private @Nullable String builtIn() throws ReflectiveOperationException {
    Class<?> main = sibling("Main");
    for (String name : SWITCHES) {
      if (main.getField(name).getBoolean(null)) {
        return name;
      }
    }
    return main.getField("SINGLE_CONTROLLER").getBoolean(null) ? null : "several controllers";
  }

  private Class<?> sibling(String name) throws ClassNotFoundException {
    return Class.forName(JistRules.RUNTIME + name, true, controller.getClassLoader());
  }
}
