package majorant.verify.method.hunt;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import majorant.verify.method.cause.KnownCause;
import majorant.verify.method.hunt.loss.Loss;
import majorant.verify.method.hunt.space.Space;

/** What a search has seen, sorted by the hazards that threaten each request. */
final class Observations {
  /** After this many passing trials, more of them add nothing to a region or a plot. */
  private static final int PASSES_KEPT = 20_000;

  /** Among equal failures, the one with the fewest numbers is the cheapest to shrink. */
  private static final Comparator<Evaluation> BEST_WITNESS =
      Comparator.comparing(Evaluation::loss, Loss.WORST_FIRST)
          .thenComparing(trial -> trial.point().n());

  private final Space space;
  private final Map<List<KnownCause>, Evaluation> witnesses = new LinkedHashMap<>();
  private final Map<KnownCause, LossProfile> profiles = new EnumMap<>(KnownCause.class);
  private int passes;
  private int ordinary;
  private int ordinaryFailures;
  private double worst;

  Observations(Space space) {
    this.space = space;
    space.hazards().forEach(hazard -> profiles.put(hazard, new LossProfile(hazard)));
  }

  /**
   * Records a trial. Returns false if it fails where a loss of nearly all bits is known already.
   *
   * @param sampled whether it was drawn afresh; a climb stays where it fails, and would bias a rate
   */
  boolean add(Evaluation trial, boolean sampled) {
    worst = Math.max(worst, trial.loss().bits());
    if (!trial.failed() && passes++ >= PASSES_KEPT) {
      return true;
    }
    List<KnownCause> hazards = space.threats(trial.request());
    if (hazards.isEmpty()) {
      ordinary += sampled ? 1 : 0;
      ordinaryFailures += sampled && trial.failed() ? 1 : 0;
      profiles.values().forEach(profile -> profile.add(trial));
    } else if (hazards.size() == 1) {
      profile(hazards.get(0)).add(trial);
    }
    if (!trial.failed()) {
      return true;
    }
    boolean known =
        witnesses.entrySet().stream()
            .filter(e -> hazards.containsAll(e.getKey()))
            .anyMatch(e -> e.getValue().loss().bits() >= Loss.NEARLY_ALL);
    witnesses.merge(hazards, trial, (a, b) -> BEST_WITNESS.compare(a, b) <= 0 ? a : b);
    return !known;
  }

  /** Returns the worst failure under each set of hazards, those with the fewest hazards first. */
  List<Evaluation> witnesses() {
    Comparator<Evaluation> fewest = Comparator.comparing(t -> space.threats(t.request()).size());
    return witnesses.values().stream().sorted(fewest.thenComparing(BEST_WITNESS)).toList();
  }

  /** Returns the trials that no other hazard threatens. */
  LossProfile profile(KnownCause hazard) {
    return Objects.requireNonNull(profiles.get(hazard));
  }

  /** Returns the share of failures among the trials that no hazard threatens. */
  double ordinaryFailureRate() {
    return ordinaryFailures / Math.max(1.0, ordinary);
  }

  /** Returns the most bits that any trial lost. */
  double worst() {
    return worst;
  }
}
