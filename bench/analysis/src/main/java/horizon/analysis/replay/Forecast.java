package horizon.analysis.replay;

import horizon.analysis.survey.Stretch;
import horizon.analysis.survey.Survey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Scales replays of a sample up to the whole run. The sample gives the events and what they wait
 * for. The baseline gives what they cost on one thread, and each stretch stands for the baseline's
 * events up to the next.
 */
public final class Forecast {
  private final Survey baseline;
  private final List<Graph> graphs = new ArrayList<>();

  public Forecast(Survey baseline, Survey sample, Mode mode, Reading reading) {
    this.baseline = baseline;
    for (Stretch stretch : sample.sample()) {
      graphs.add(new Graph(stretch, mode, reading));
    }
  }

  public List<Graph> graphs() {
    return graphs;
  }

  /** The time that the baseline's events between two counts take, once the code is compiled. */
  public double nanos(int threads, Overheads overheads, long from, long to) {
    double total = 0;
    for (int i = 0; i < graphs.size(); i++) {
      double weight = weightOf(i, from, to);
      if (weight > 0) {
        Graph graph = graphs.get(i);
        double factor = costFactor(graph) * overheads.slowdown();
        total += weight * Replay.of(graph, threads, factor, overheads.perEventNanos()).length();
      }
    }
    return total;
  }

  /** The time of all threads that goes to each cause in the whole run. */
  public Map<Cause, Double> losses(int threads, Overheads overheads) {
    Map<Cause, Double> losses = new HashMap<>();
    for (int i = 0; i < graphs.size(); i++) {
      double weight = weightOf(i, 0, baseline.events());
      Graph graph = graphs.get(i);
      Replay.explained(
              graph, threads, costFactor(graph) * overheads.slowdown(), overheads.perEventNanos())
          .losses()
          .forEach((cause, nanos) -> losses.merge(cause, weight * nanos, Double::sum));
    }
    return losses;
  }

  /** Turns the sample's processing times into the baseline's. */
  private double costFactor(Graph graph) {
    return baselineNanos(graph.stretch().first(), graph.stretch().end())
        / (graph.handlerNanos() + 1);
  }

  /** How many times over a stretch counts. The later half shares what the sample does not reach. */
  private double weightOf(int index, long from, long to) {
    Stretch stretch = graphs.get(index).stretch();
    long sampleEnd = graphs.get(graphs.size() - 1).stretch().end();
    long next = index + 1 < graphs.size() ? graphs.get(index + 1).stretch().first() : sampleEnd;
    double nanos = baselineNanos(Math.max(from, stretch.first()), Math.min(to, next));
    int firstLate = graphs.size() / 2;
    if (index >= firstLate) {
      nanos += baselineNanos(Math.max(from, sampleEnd), to) / (graphs.size() - firstLate);
    }
    return nanos / baselineNanos(stretch.first(), stretch.end());
  }

  private double baselineNanos(long from, long to) {
    return to > from ? baseline.progress().handlerNanos(from, to) + 1 : 0;
  }
}
