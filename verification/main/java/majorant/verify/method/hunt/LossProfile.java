package majorant.verify.method.hunt;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import majorant.verify.engine.protocol.Responder;
import majorant.verify.method.cause.KnownCause;
import majorant.verify.method.hunt.loss.Loss;

/** The loss along the gauge of one hazard, over trials that no other hazard threatens. */
final class LossProfile {
  private static final int PER_BIN = 5;

  /** Up to this many decades from 1, each decade is a bin. Beyond, ten are. */
  private static final int FINE = 24;

  /** So many passes beyond the last failure show that the region ends there. */
  private static final int PASSES_THAT_BOUND = 8;

  private final KnownCause hazard;
  private final Map<Long, List<Evaluation>> bins = new TreeMap<>();

  /** The gauges of all failures, and of those that lost half of their bits. */
  private final DoubleSummaryStatistics failures = new DoubleSummaryStatistics();

  private final DoubleSummaryStatistics severe = new DoubleSummaryStatistics();

  LossProfile(KnownCause hazard) {
    this.hazard = hazard;
  }

  void add(Evaluation trial) {
    double gauge = hazard.gauge(trial.request());
    if (trial.failed() && hazard.threatens(gauge)) {
      failures.accept(gauge);
      if (2 * trial.loss().bits() > Loss.TOTAL) {
        severe.accept(gauge);
      }
    }
    if (Double.isFinite(gauge)) {
      long bin = Math.abs(gauge) < FINE ? Math.round(gauge) : 10 * Math.round(gauge / 10);
      List<Evaluation> kept = bins.computeIfAbsent(bin, key -> new ArrayList<>());
      // The last place of a bin goes to its worst trial, so that no plot hides a failure.
      if (kept.size() < PER_BIN) {
        kept.add(trial);
      } else if (trial.loss().bits() > kept.get(PER_BIN - 1).loss().bits()) {
        kept.set(PER_BIN - 1, trial);
      }
    }
  }

  /** Returns where the failures were seen, among them one with the gauge {@code witness}. */
  String region(double witness) {
    int sign = hazard.direction();
    // Times the sign, a gauge grows with the danger.
    double onset = Math.min(sign * witness, sign > 0 ? failures.getMin() : -failures.getMax());
    double end = Math.max(sign * witness, sign > 0 ? failures.getMax() : -failures.getMin());
    if (Double.isInfinite(onset)) {
      return hazard.quantity() + " = 0";
    }
    String from = (sign > 0 ? " > " : " < ") + power(sign * Math.floor(onset));
    long passes = trials().stream().filter(t -> sign * hazard.gauge(t.request()) > end).count();
    if (passes >= PASSES_THAT_BOUND) {
      String to = (sign > 0 ? " < " : " > ") + power(sign * Math.ceil(end));
      return hazard.quantity() + from + " and" + to;
    }
    double half = Math.floor(sign > 0 ? severe.getMin() : -severe.getMax());
    return Double.isFinite(half) && half > onset
        ? hazard.quantity() + from + " (half the bits are lost from " + power(sign * half) + " on)"
        : hazard.quantity() + from;
  }

  private static String power(double exponent) {
    return exponent == 0 ? "1" : "1e" + (int) exponent;
  }

  private List<Evaluation> trials() {
    return bins.values().stream().flatMap(List::stream).toList();
  }

  KnownCause hazard() {
    return hazard;
  }

  /** Returns log₁₀ of the hazard's quantity, for an even spread of the trials. */
  double[] gauges() {
    return trials().stream().mapToDouble(trial -> hazard.gauge(trial.request())).toArray();
  }

  /** Returns the bits that were lost in those trials. */
  double[] bitsLost() {
    return trials().stream().mapToDouble(trial -> trial.loss().bits()).toArray();
  }

  /** Returns the bits that another implementation loses on the same requests. */
  double[] bitsLostBy(Responder other) {
    return trials().stream()
        .mapToDouble(trial -> trial.truth().judge(other.ask(trial.request())).bits())
        .toArray();
  }
}
