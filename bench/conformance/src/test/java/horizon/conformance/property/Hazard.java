package horizon.conformance.property;

/** A way in which a legacy model's events share state, with no thought of threads. */
enum Hazard {
  COUNTER,
  SUMS,
  STATIC_FIELD,
  RARELY_WRITTEN,
  NEIGHBOUR,
  OWN_ELEMENT,
  BULK_ARRAY,
  LONG_ARRAY,
  MATRIX,
  CHAIN,
  CLONE,
  LIST,
  MAP,
  SORTED,
  STORED_ITERATOR,
  NESTED,
  SUBCLASS,
  RANDOM,
  TEXT,
  ATOMIC,
  METHOD_REFERENCE,
  SWALLOWED,
  MONITOR,
  // The guard cannot follow the rest.
  WRAPPED_ARRAY,
  REFLECTION,
  STREAM,
  THREAD_LOCAL,
  LOCK,
  FILE
}
