package horizon.prediction;

import java.util.List;

/**
 * How a predictor answered some requests.
 *
 * @param unsafe the requests whose true answer is no
 * @param nanos the processor time of all calls
 */
record Score(long requests, long unsafe, long positives, long falsePositives, long nanos) {
  static Score of(Predictor predictor, double threshold, List<Call> calls) {
    long requests = 0;
    long unsafe = 0;
    long positives = 0;
    long falsePositives = 0;
    long began = CpuTime.nanos();
    for (Call call : calls) {
      if (call instanceof Call.Started started) {
        predictor.started(started.kind());
      } else if (call instanceof Call.Request request) {
        boolean admitted = predictor.admits(request.pending(), request.unfinished(), threshold);
        requests++;
        unsafe += request.safe() ? 0 : 1;
        positives += admitted ? 1 : 0;
        falsePositives += admitted && !request.safe() ? 1 : 0;
      }
    }
    long nanos = CpuTime.nanos() - began;
    return new Score(requests, unsafe, positives, falsePositives, nanos);
  }

  Score plus(Score other) {
    return new Score(
        requests + other.requests,
        unsafe + other.unsafe,
        positives + other.positives,
        falsePositives + other.falsePositives,
        nanos + other.nanos);
  }

  /** The positive rate of a heuristic that is never wrong. */
  double safeRate() {
    return 1 - (double) unsafe / requests;
  }

  double positiveRate() {
    return (double) positives / requests;
  }

  double falsePositiveRate() {
    return unsafe == 0 ? 0 : (double) falsePositives / unsafe;
  }

  double microsPerDecision() {
    return nanos / 1e3 / requests;
  }
}
