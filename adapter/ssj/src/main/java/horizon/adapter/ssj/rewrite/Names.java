package horizon.adapter.ssj.rewrite;

/** The internal names of the classes that are rewritten, and of those that they then call. */
final class Names {
  static final String SSJ = "umontreal/ssj/";
  static final String SIMULATOR = SSJ + "simevents/Simulator";
  static final String EVENT = SSJ + "simevents/Event";
  static final String EVENT_LIST = SSJ + "simevents/eventlist/EventList";
  static final String ACCUMULATE = SSJ + "simevents/Accumulate";
  static final String PROBE = SSJ + "stat/StatProbe";
  static final String TALLY = SSJ + "stat/Tally";

  static final String SIMULATOR_BASE = "horizon/adapter/ssj/SsjSimulator";
  static final String EVENT_BASE = "horizon/adapter/ssj/SsjEvent";
  static final String PROBE_BASE = "horizon/adapter/ssj/SsjProbe";
  static final String SIMULATOR_HOOKS = "horizon/adapter/ssj/SimulatorHooks";
  static final String EVENT_HOOKS = "horizon/adapter/ssj/EventHooks";
  static final String PROBE_HOOKS = "horizon/adapter/ssj/ProbeHooks";

  static final String OBJECT = "java/lang/Object";

  private Names() {}
}
