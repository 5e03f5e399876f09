package horizon.bytecode;

import horizon.engine.HandlerFacts;
import horizon.engine.report.Messages;
import java.lang.instrument.Instrumentation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Reads handlers' code for the facts that let the engine overlap more events safely. */
public final class HandlerReader {
  private final Instrumentation instrumentation;
  private final HostRules rules;

  public HandlerReader(Instrumentation instrumentation, HostRules rules) {
    this.instrumentation = instrumentation;
    this.rules = rules;
  }

  /** The handler is a name and a descriptor, such as {@code actions()V}. */
  public Facts read(Class<?> eventClass, String handler) {
    List<Class<?>> modelClasses = new ArrayList<>();
    for (Class<?> loaded : instrumentation.getAllLoadedClasses()) {
      if (!Reach.isJdks(loaded) && !loaded.isArray() && !rules.isHostClass(loaded)) {
        modelClasses.add(loaded);
      }
    }
    Reach reach = new Reach(rules, modelClasses, eventClass, handler);
    List<Class<?>> orderedInitializers = new ArrayList<>();
    Deque<Class<?>> used = new ArrayDeque<>(reach.initializes);
    Set<Class<?>> seen = new HashSet<>();
    while (!used.isEmpty()) {
      Class<?> type = used.pop();
      if (seen.add(type) && !Initialization.isDone(type)) {
        Reach initializer = new Reach(rules, modelClasses, type, Reach.INITIALIZER);
        if (initializer.dependsOnOrder) {
          orderedInitializers.add(type);
        }
        used.addAll(initializer.initializes);
      }
    }
    return new Facts(
        eventClass, !reach.cutsIn, reach.whyAlone, orderedInitializers, reach.hostMembers);
  }

  /** What was found in one handler. */
  public static final class Facts implements HandlerFacts {
    private static final int EVENTS_BEFORE_NOTICE = 1000;

    private final AtomicInteger ranAlone = new AtomicInteger();
    private final Class<?> eventClass;
    private final boolean neverCutsIn;
    private final @Nullable String whyAlone;
    private volatile boolean hasSaidWhy;
    private final List<Class<?>> orderedInitializers;
    private final Set<String> hostMembers;
    private volatile boolean allInitialized;

    Facts(
        Class<?> eventClass,
        boolean neverCutsIn,
        @Nullable String whyAlone,
        List<Class<?>> orderedInitializers,
        Set<String> hostMembers) {
      this.hostMembers = hostMembers;
      this.eventClass = eventClass;
      this.neverCutsIn = neverCutsIn;
      this.whyAlone = whyAlone;
      this.orderedInitializers = orderedInitializers;
    }

    /** Whether it can use a member of the host's that has one of these names. */
    public boolean usesAnyOf(Set<String> names) {
      return !Collections.disjoint(hostMembers, names);
    }

    @Override
    public boolean neverCutsIn() {
      return neverCutsIn;
    }

    @Override
    public boolean mustRunAlone() {
      // Not when it is read: a trace does that even where nothing depends on it.
      if (whyAlone != null && !hasSaidWhy) {
        hasSaidWhy = true;
        Messages.sayOnce(eventClass.getName() + " can " + whyAlone + ", so it runs alone.");
      }
      if (allInitialized || whyAlone != null) {
        return whyAlone != null;
      }
      for (Class<?> type : orderedInitializers) {
        if (!Initialization.isDone(type)) {
          if (ranAlone.incrementAndGet() == EVENTS_BEFORE_NOTICE) {
            Messages.say(
                eventClass.getName()
                    + " runs alone, because it could be the first to use "
                    + type.getName()
                    + ", whose static initializer prints or uses the host. Use that class once before the run.");
          }
          return true;
        }
      }
      allInitialized = true;
      return false;
    }
  }
}
