package majorant.verify.method.cause;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import majorant.internal.Vectors;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.FailureLab;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.method.judge.StepCase;

/**
 * Names a slip whose formula gives the rejected reply, and also the replies to other inputs. One
 * small input is not enough: there many formulas agree.
 */
final class FormulaMatch {
  /** A formula in doubles gives an ordinary input's answer to this share. */
  private static final double AGREEMENT = 1e-5;

  /** So many further inputs must tell the slip from the right formula, and bear it out. */
  private static final int WITNESSES = 3;

  /** A wrong formula may be ill-conditioned, so one input in this many may disagree. */
  private static final int ONE_IN = 10;

  private FormulaMatch() {}

  static Optional<KnownCause> find(FailureLab lab) {
    return Slips.of(lab).stream()
        .filter(slip -> tells(slip, lab.input()) && agrees(slip, lab.input(), lab.reply()))
        .filter(slip -> isBorneOut(lab, slip))
        .map(Slip::cause)
        .findFirst();
  }

  private static boolean isBorneOut(FailureLab lab, Slip slip) {
    List<Case> telling = lab.samples().stream().filter(c -> tells(slip, c)).toList();
    long agreeing = telling.stream().filter(c -> agrees(slip, c, lab.ask(c.request()))).count();
    return agreeing >= WITNESSES && ONE_IN * (telling.size() - agreeing) <= telling.size();
  }

  /** Returns whether the slip has an answer here, other than the one right answer. */
  private static boolean tells(Slip slip, Case c) {
    Optional<double[]> own = slip.answer(c);
    return own.isPresent()
        && (c instanceof StepCase
            || !isNear(own.get(), slip.numbers(new Reply(c.expected())), 100 * AGREEMENT));
  }

  private static boolean isNear(double[] a, double[] b, double share) {
    return Arrays.equals(a, b)
        || (a.length == b.length
            && Double.isFinite(Vectors.maxAbs(a))
            && Vectors.maxAbs(Vectors.along(a, -1, b)) <= share * Vectors.maxAbs(a));
  }

  private static boolean agrees(Slip slip, Case c, Reply reply) {
    return slip.fields().stream().allMatch(reply::has)
        && slip.answer(c).filter(own -> isNear(own, slip.numbers(reply), AGREEMENT)).isPresent();
  }
}
