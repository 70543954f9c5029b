package majorant.verify.method.cause;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.FailureLab;
import majorant.verify.method.judge.NamedRule;

/** Blames a branch, if of many inputs only those in that branch fail. */
final class BranchProbe {
  /** So many inputs on each side show that the line is the branch's. */
  private static final int WITNESSES = 3;

  private BranchProbe() {}

  static Optional<KnownCause> find(FailureLab lab) {
    if (lab.input().circumstances().tier() == Tier.HARD) {
      return Optional.empty();
    }
    Operation operation = lab.request().operation();
    boolean takesSteps = operation != Operation.DIRECTION && operation != Operation.THETA;
    boolean paper = lab.hello().rule().equals(Optional.of(NamedRule.PAPER.toString()));
    if (paper && takesSteps && !lab.input().isUniform()) {
      return KnownCause.PAPER_WITH_VECTOR_R.onlyIf(failsOnlyWhere(lab, c -> !c.isUniform()));
    }
    return KnownCause.branches(operation).stream()
        .filter(branch -> branch.threatens(lab.request()))
        .filter(branch -> failsOnlyWhere(lab, c -> branch.threatens(c.request())))
        .findFirst();
  }

  private static boolean failsOnlyWhere(FailureLab lab, Predicate<Case> branch) {
    List<Case> outside = lab.samples().stream().filter(branch.negate()).toList();
    return outside.size() >= WITNESSES
        && outside.stream().noneMatch(lab::fails)
        && lab.samples().stream().filter(branch).filter(lab::fails).limit(WITNESSES).count()
            == WITNESSES;
  }
}
