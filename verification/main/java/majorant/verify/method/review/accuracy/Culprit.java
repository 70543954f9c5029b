package majorant.verify.method.review.accuracy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import majorant.formula.Node;
import majorant.verify.engine.real.Real;
import majorant.verify.method.review.accuracy.LostBits.Measure;
import majorant.verify.method.review.reading.RoundedReading;
import majorant.verify.method.review.reading.SheetPoint;
import org.jspecify.annotations.Nullable;

/**
 * The part of a formula that loses the bits. From the whole value down, each operation is redone on
 * correctly rounded operands, as Herbie does. If it still loses half of its bits, it is the
 * culprit; if not, the blame goes to the operand whose error alone does the most harm.
 */
final class Culprit {
  private final LostBits bits;
  private final SheetPoint binary;
  private final RoundedReading written;
  private final RoundedReading redone = new RoundedReading();
  private final Map<Node, Optional<Real>> truths = new HashMap<>();
  private Node node;

  Culprit(LostBits bits, Measure failure) {
    this.bits = bits;
    binary = failure.point().inBinary();
    written = new RoundedReading().at(binary);
    node = failure.value();
    written.value(node);
    for (Node next = blamedOperand(); next != null; next = blamedOperand()) {
      node = next;
    }
  }

  Node node() {
    return node;
  }

  /** Returns what the part does, in a word or two. */
  String mishap() {
    double got = written.value(node);
    if (isOutOfRange(node) || (Double.isInfinite(got) && node instanceof Node.Product)) {
      return Math.abs(got) < 1 ? "underflows" : "overflows";
    }
    if (node instanceof Node.Sum) {
      return "cancels";
    }
    return node instanceof Node.Choice
        ? "takes the wrong branch"
        : node instanceof Node.Product
            ? "leaves the range of doubles"
            : "magnifies the rounding of its argument";
  }

  private @Nullable Real truth(Node part) {
    return truths
        .computeIfAbsent(part, unseen -> Optional.ofNullable(bits.exactIfAny(binary, part)))
        .orElse(null);
  }

  private boolean isOutOfRange(Node part) {
    Real truth = truth(part);
    if (truth == null || !truth.isFinite() || truth.signum() == 0) {
      return false;
    }
    double size = Math.abs(truth.toDouble());
    return size < Double.MIN_NORMAL || size > Double.MAX_VALUE;
  }

  private @Nullable Node blamedOperand() {
    List<Node> operands =
        node.operands().stream()
            .filter(operand -> written.hasRead(operand) && truth(operand) != null)
            .distinct()
            .toList();
    double local = lost(node, operands, null);
    double total = lost(node, List.of(), null);
    if (isOutOfRange(node) || 2 * local >= total) {
      // A sum drops a term that underflows with no harm, unless all of it is that small.
      boolean shields =
          node instanceof Node.Sum && Double.isFinite(written.value(node)) && !isOutOfRange(node);
      return shields ? null : operands.stream().filter(this::isOutOfRange).findFirst().orElse(null);
    }
    Node worst = null;
    double most = local;
    for (Node operand : operands) {
      // Rounded operands may give the right value by luck, and one that has lost little is no
      // culprit.
      double harm = 4 * lost(operand, List.of(), null) < total ? 0 : lost(node, operands, operand);
      worst = harm > most ? operand : worst;
      most = Math.max(most, harm);
    }
    return worst;
  }

  /** Returns the wrong bits of a part, when these operands but one are correctly rounded. */
  private double lost(Node part, List<Node> mended, @Nullable Node spared) {
    redone.at(binary);
    for (Node operand : mended) {
      if (operand != spared) {
        redone.replace(operand, Objects.requireNonNull(truth(operand)).toDouble());
      }
    }
    double got = redone.value(part);
    double exact = Objects.requireNonNull(truth(part)).toDouble();
    double ulps = got == exact ? 0 : Math.abs(got - exact) / Math.ulp(exact);
    return ulps < 0x1p60 ? Math.log1p(ulps) / Math.log(2) : 60;
  }
}
