package horizon.agent;

import horizon.bytecode.Adapter;
import horizon.bytecode.Initialization;
import horizon.engine.Cluster;
import horizon.engine.Guard;
import horizon.engine.Setup;
import horizon.engine.Sync;
import horizon.engine.declare.Declarations;
import horizon.engine.declare.DurationsFile;
import horizon.engine.profile.Learning;
import horizon.engine.profile.ProfileFile;
import horizon.engine.report.BadInputException;
import horizon.engine.report.Messages;
import horizon.engine.report.Totals;
import horizon.engine.trace.TraceFile;
import horizon.guard.BytecodeGuard;
import java.io.File;
import java.lang.instrument.Instrumentation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Wires the parts together before the model's {@code main} runs. */
public final class Agent {
  private static final int BAD_INPUT = 2;

  /** The property in which the horizon command gives its process id to the JVMs of a run. */
  private static final String LAUNCHER = "horizon-cli.launcher";

  private static boolean attached;

  private Agent() {}

  @SuppressWarnings(
      "SystemExitOutsideMain") // An exception here aborts the JVM with a crash report.
  public static void premain(@Nullable String arguments, Instrumentation instrumentation) {
    Messages.start();
    if (attached) {
      Messages.say("the agent is attached twice; only the options of the first count.");
      return;
    }
    attached = true;
    try {
      start(Options.parse(arguments, System.getProperties(), System.getenv()), instrumentation);
    } catch (BadInputException e) {
      Messages.say(String.valueOf(e.getMessage()));
      System.exit(BAD_INPUT);
    }
  }

  private static void start(Options options, Instrumentation instrumentation)
      throws BadInputException {
    Declarations declarations =
        new Declarations(
            options.durations() == null ? null : DurationsFile.read(options.durations()));
    StatsFile stats =
        options.stats() == null
            ? null
            : StatsFile.at(options.stats(), options.durations(), options.profile());
    Totals totals = stats == null ? null : new Totals();
    List<Adapter> adapters = new ArrayList<>();
    Guard guard =
        options.checked() && options.sync().mayRunAhead()
            ? new BytecodeGuard(instrumentation, adapters)
            : null;
    Learning learning =
        new Learning(
            options.profile() == null
                ? null
                : ProfileFile.at(options.profile(), System.getProperty("sun.java.command", "")));
    Setup setup =
        new Setup(
            options.sync(),
            options.threads(),
            declarations,
            options.checked(),
            guard,
            options.threshold(),
            learning,
            totals,
            traceOf(options));
    Cluster cluster = clusterOf(options);
    Initialization.start(instrumentation);
    // From the boot class path, the search need not open every jar of the model's.
    ClassLoader own =
        Objects.requireNonNullElse(
            Agent.class.getClassLoader(), ClassLoader.getPlatformClassLoader());
    for (Adapter adapter : ServiceLoader.load(Adapter.class, own)) {
      adapter.start(setup, instrumentation);
      adapters.add(adapter);
    }
    new CompilerDirective(instrumentation, loadTimeCode(adapters, options.sync())).start();
    instrumentation.addTransformer(new Transformer(instrumentation, adapters, setup));
    // This loads the model's classes, so it must follow the transformer.
    declarations.verifyAtStart();
    Runtime.getRuntime().addShutdownHook(new ExitReport(setup, adapters, stats, cluster));
  }

  private static @Nullable Cluster clusterOf(Options options) throws BadInputException {
    if (options.cluster().isEmpty()) {
      return null;
    }
    String keyfile = options.cluster().getOrDefault("keyfile", "");
    for (String output : Arrays.asList(options.profile(), options.stats())) {
      if (output != null && StatsFile.isSame(new File(keyfile), new File(output))) {
        throw new BadInputException("cannot write to '" + output + "': it is the keyfile.");
      }
    }
    Cluster cluster = PartitionLoader.cluster(options.cluster(), Long.getLong(LAUNCHER, 0));
    Cluster.Current.set(cluster);
    return cluster;
  }

  private static @Nullable TraceFile traceOf(Options options) throws BadInputException {
    String path = options.trace();
    if (path == null) {
      return null;
    }
    for (String other :
        Arrays.asList(
            options.durations(),
            options.profile(),
            options.stats(),
            options.cluster().get("keyfile"))) {
      if (other != null && StatsFile.isSame(new File(path), new File(other))) {
        throw new BadInputException(
            "cannot write the trace to '" + path + "': another option names that file.");
      }
    }
    return TraceFile.at(path);
  }

  private static List<String> loadTimeCode(List<Adapter> adapters, Sync sync) {
    List<String> prefixes = new ArrayList<>();
    for (String own : List.of("shaded", "partition", "bytecode", "guard/rewrite")) {
      prefixes.add("horizon/" + own + "/");
    }
    for (Adapter adapter : adapters) {
      prefixes.add(adapter.getClass().getPackageName().replace('.', '/') + "/");
      if (sync != Sync.STOCK) {
        prefixes.addAll(adapter.loadTimeCode());
      }
    }
    return prefixes;
  }
}
