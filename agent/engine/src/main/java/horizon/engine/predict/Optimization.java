package horizon.engine.predict;

/** What makes {@link LocalOrder} cheap. Tests switch each off, and compare the decisions. */
enum Optimization {
  /** A constant delay shifts a distribution, with no convolution. */
  DETERMINISM,

  /** A convolution leaves out the delays that are longer than the gap. */
  CUT_OFF,

  /** A tree stops growing once both bounds are on one side of the threshold. */
  EARLY_EXIT,

  /** Forecasts are kept between decisions. */
  CACHE
}
