package horizon.lte.network;

/**
 * All that decides a run's results.
 *
 * @param terminals the total, dealt to the cells in turn
 * @param frames the length of the run
 * @param kilometresPerHour the terminals' speed, which sets how fast their channels fade
 * @param kilobitsPerSecond the data offered to each terminal; calls have a rate of their own
 */
public record Scenario(
    Variant variant,
    int cells,
    int terminals,
    int frames,
    long seed,
    int kilometresPerHour,
    int kilobitsPerSecond) {

  public double seconds() {
    return (double) frames * Frame.LENGTH / 1e6;
  }
}
