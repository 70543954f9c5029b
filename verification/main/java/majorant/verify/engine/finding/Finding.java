package majorant.verify.engine.finding;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.Optional;
import majorant.verify.contract.Tier;
import majorant.verify.engine.check.FailureKind;
import majorant.verify.engine.check.Severity;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.Counterexample;

/**
 * One kind of failure of a check: the case, and its report.
 *
 * @param onset for a failure on the hard tier, how far from the ordinary it is
 * @param known whether a list of known failures excuses it
 */
public record Finding(
    Case input, FailureKind kind, Counterexample example, Optional<Onset> onset, boolean known) {
  /** Orders by severity, then the ordinary before the hard, and those from the mildest input on. */
  public static final Comparator<Finding> GRAVEST_FIRST =
      Comparator.comparing(Finding::severity)
          .thenComparing(Finding::tier)
          .thenComparing(
              finding -> finding.onset.orElse(null), Comparator.nullsLast(Onset.MILDEST_FIRST));

  public Severity severity() {
    return kind.severity();
  }

  public Tier tier() {
    return input.circumstances().tier();
  }

  public CheckVerdict verdict() {
    if (known) {
      return CheckVerdict.KNOWN;
    }
    return tier() == Tier.HARD ? CheckVerdict.FRAGILE : CheckVerdict.FAILED;
  }

  Finding asKnown() {
    return new Finding(input, kind, example, onset, true);
  }

  public ObjectNode json() {
    ObjectNode json = example.json().put("why", example.why());
    json.put("kind", kind.toString())
        .put("severity", severity().toString())
        .put("tier", tier().toString());
    example.cause().ifPresent(cause -> json.put("cause", cause.toString()));
    onset.ifPresent(start -> json.put("decades", start.decades()));
    example.notes().forEach((label, text) -> json.withObjectProperty("notes").put(label, text));
    if (known) {
      json.put("known", true);
    }
    return example.isFalseOptimal() ? json.put("falseOptimal", true) : json;
  }

  /** Returns it as labelled lines. */
  public String details() {
    return Counterexample.line("kind", kind.toString()) + "\n" + example;
  }
}
