package horizon.analysis.advice;

import horizon.analysis.Format;
import horizon.analysis.Subject;
import horizon.analysis.replay.Cause;
import horizon.analysis.replay.Prediction;
import horizon.analysis.trace.TracedSite;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns the replay's losses into findings. */
public final class Findings {
  private static final double LEAST_SHARE = 0.001;

  /** A loss that is normal in itself is named from here on. */
  static final double NOTABLE_SHARE = 0.03;

  private static final int MOST_OF_A_TOPIC = 30;
  private static final int MOST_PLACES = 8;

  private Findings() {}

  /** The costliest first. */
  public static List<Finding> of(
      Subject subject,
      Prediction prediction,
      int threads,
      SiteUses sites,
      Suggestions suggestions) {
    double allNanos = threads * prediction.parallelNanos(threads);
    Map<Cause, Double> losses = prediction.forecast().losses(threads, prediction.overheads());
    Map<SiteUses.Use, Double> bySite = new HashMap<>();
    List<Finding> blockers = new ArrayList<>();
    double engineShare = 0;
    for (Map.Entry<Cause, Double> loss : losses.entrySet()) {
      Cause cause = loss.getKey();
      double share = loss.getValue() / allNanos;
      if (cause.site() != null) {
        bySite.merge(sites.of(cause.site()), share, Double::sum);
      } else if (cause.kind() == Cause.Kind.ENGINE) {
        engineShare = share;
      } else if (share >= LEAST_SHARE) {
        blockers.add(BlockerAdvice.on(cause, share, suggestions.of(cause.type()), subject.mode()));
      }
    }
    List<Finding> findings = RunAdvice.on(subject, prediction, threads, engineShare);
    findings.addAll(costliest(blockers));
    findings.addAll(costliest(atSites(sites, bySite)));
    findings.sort(Comparator.comparingDouble(Finding::share).reversed());
    return withinTheWhole(findings);
  }

  /** In a short run the causes overlap, as when events wait while their code is being compiled. */
  private static List<Finding> withinTheWhole(List<Finding> findings) {
    double sum = findings.stream().mapToDouble(Finding::share).filter(share -> share > 0).sum();
    return sum <= 1 ? findings : findings.stream().map(one -> one.scaledBy(1 / sum)).toList();
  }

  /** What is shared is named even if it costs nothing yet, since more threads will meet it. */
  private static List<Finding> atSites(SiteUses sites, Map<SiteUses.Use, Double> losses) {
    List<SiteUses.Use> uses = new ArrayList<>(sites.all());
    uses.sort(Comparator.comparingLong(SiteUses.Use::acrossUnits).reversed());
    List<Finding> findings = new ArrayList<>();
    for (SiteUses.Use use : uses) {
      double share = losses.getOrDefault(use, 0.0);
      boolean isNormal = use.acrossUnits() == 0 || use.kind() == TracedSite.Kind.FIRST_USE;
      if (!isNormal || share >= NOTABLE_SHARE) {
        findings.add(
            new Finding(
                Finding.Topic.SITE,
                SiteAdvice.describe(use, sites.shareOfEvents(use)),
                share,
                use.places().stream().limit(MOST_PLACES).map(Format::name).toList(),
                SiteAdvice.on(use)));
      }
    }
    return findings;
  }

  private static List<Finding> costliest(List<Finding> findings) {
    return findings.stream()
        .sorted(Comparator.comparingDouble(Finding::share).reversed())
        .limit(MOST_OF_A_TOPIC)
        .toList();
  }
}
