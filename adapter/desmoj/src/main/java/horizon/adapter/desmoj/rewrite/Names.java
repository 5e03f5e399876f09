package horizon.adapter.desmoj.rewrite;

/** The internal names of the classes that are rewritten. */
final class Names {
  static final String CORE = "desmoj/core/";
  static final String SIMULATOR = CORE + "simulator/";
  static final String EXPERIMENT = SIMULATOR + "Experiment";
  static final String SCHEDULER = SIMULATOR + "Scheduler";
  static final String NAMED = SIMULATOR + "NamedObject";
  static final String COMPONENT = SIMULATOR + "ModelComponent";
  static final String MODEL = SIMULATOR + "Model";
  static final String SCHEDULABLE = SIMULATOR + "Schedulable";
  static final String ENTITY = SIMULATOR + "Entity";
  static final String PROCESS = SIMULATOR + "SimProcess";
  static final String STRAND = "co/paralleluniverse/strands/Strand";
  static final String TREE_LIST = SIMULATOR + "EventTreeList";
  static final String EVENT = SIMULATOR + "EventAbstract";
  static final String NOTE = SIMULATOR + "EventNote";
  static final String LIST = SIMULATOR + "EventList";
  static final String CLOCK = SIMULATOR + "SimClock";
  static final String INSTANT = SIMULATOR + "TimeInstant";
  static final String CATALOG = SIMULATOR + "NameCatalog";
  static final String REPORTABLE = SIMULATOR + "Reportable";
  static final String QUEUE = SIMULATOR + "Queue";
  static final String QUEUE_LIST = SIMULATOR + "QueueList";
  static final String QUEUE_BASED = SIMULATOR + "QueueBased";
  static final String DISTRIBUTION = CORE + "dist/Distribution";
  static final String GENERATOR = CORE + "dist/UniformRandomGenerator";
  static final String MESSAGES = CORE + "report/MessageDistributor";

  private Names() {}

  /** The descriptor of a class. */
  static String a(String internalName) {
    return "L" + internalName + ";";
  }

  /** Whether the class is part of DESMO-J. Its demos are models. */
  static boolean isDesmojs(String internalName) {
    return internalName.startsWith(CORE) || internalName.startsWith("desmoj/extensions/");
  }
}
