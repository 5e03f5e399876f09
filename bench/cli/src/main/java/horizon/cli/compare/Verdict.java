package horizon.cli.compare;

/** The outcome of a {@link Comparison}. */
public enum Verdict {
  IDENTICAL,
  DIFFERENT,
  STOCK_DIFFERS_FROM_ITSELF,
  MODEL_DID_NOT_START
}
