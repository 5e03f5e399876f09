package horizon.analysis.optimal;

/** The thesis's program and its relaxations. */
public enum Variant {
  /** Section 6.4.3. */
  EXACT,
  /** Relaxation 1: a CPU may be overloaded at times, as long as its sum fits the run time. */
  OVERLOADED_CPUS,
  /** Relaxation 2: any number of CPUs, which gives the critical path. */
  NO_CPUS
}
