package majorant.verify.model.certify;

import static majorant.verify.proof.exact.NumberInProse.shown;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.exact.ExactModel;
import majorant.exact.ExactRange;
import majorant.io.internal.text.Text;
import majorant.verify.model.answer.Answer;
import majorant.verify.model.answer.Answer.StatedValue;
import majorant.verify.model.answer.AnswerStatus;
import majorant.verify.model.answer.Doubts.Ground;
import majorant.verify.model.answer.Doubts.Guess;
import majorant.verify.model.certify.Ruling.Decision;
import majorant.verify.proof.exact.Violation;

/**
 * Lets a ruling on a point stand only if it rests on no guess of the reader's. A guess is borne out
 * by a point that passes. One that fails must fail whatever the guessed values are.
 */
record GuessReferee(
    ExactModel model, KnownOptimum known, Answer answer, MeasuredPoint point, BigDecimal gap) {
  /** The share by which two prints of one number may differ, if one has six digits. */
  private static final double SAME = 1e-5;

  /** Takes the ruling on the point as it is read, and what is wrong with its value alone. */
  Ruling hold(Ruling ruling, Supplier<Optional<Ruling>> onTheValue) {
    if (answer.doubts().ofStatus()
        && (answer.status() == AnswerStatus.GAVE_UP || known.hasNoOptimum())) {
      return Ruling.refused(
          "its status %s may mean that there is no optimum; write optimal, infeasible or unbounded"
              .formatted(Text.quoted(answer.statusWords())));
    }
    boolean rejected = ruling.decision() == Decision.REJECTED;
    Optional<StatedValue> contrary = answer.objective().filter(stated -> !agrees(stated));
    List<Guess> open =
        answer.doubts().guesses().stream()
            .filter(guess -> isOpen(guess.ground(), rejected && contrary.isPresent()))
            .toList();
    if (open.isEmpty() || (!rejected && contrary.isEmpty())) {
      return ruling;
    }
    if (known.isExact() && known.hasNoOptimum()) {
      return Ruling.rejected(known.statement());
    }
    String guessed = open.stream().map(Guess::assumption).collect(Collectors.joining("; "));
    if (contrary.isPresent()) {
      return Ruling.refused(
          "%s; but read so, its value is %s, and it states %s"
              .formatted(guessed, shown(value(), 12), shown(contrary.get().value(), 12)));
    }
    Set<Integer> loose =
        open.stream().flatMap(guess -> guess.variables().stream()).collect(Collectors.toSet());
    return point.broken().stream()
        .filter(violation -> !mayBeMended(violation, loose))
        .findFirst()
        .map(violation -> Ruling.rejected("it is not feasible: " + violation))
        .or(() -> onTheValue.get().filter(unused -> admitsItsValue() || !mayImprove(loose)))
        .orElse(
            Ruling.refused(
                "%s; read so it would fail (%s), so give each variable by its name"
                    .formatted(guessed, ruling.reason())));
  }

  private boolean isOpen(Ground ground, boolean contradicted) {
    return switch (ground) {
      case NONE -> true;
      case SOLVERS_FORMAT -> contradicted;
      case PLAIN_ORDER -> contradicted && isTheOptimumInAnotherOrder();
    };
  }

  /** Returns whether a plain list has the numbers of our optimum. */
  boolean isTheOptimumInAnotherOrder() {
    if (known.value().isEmpty()
        || known.x().isEmpty()
        || answer.doubts().guesses().stream().noneMatch(g -> g.ground() == Ground.PLAIN_ORDER)) {
      return false;
    }
    double[] its = point.printed.doubles();
    double[] ours = known.x().get().doubles();
    return !areAlike(its, ours)
        && areAlike(Arrays.stream(its).sorted().toArray(), Arrays.stream(ours).sorted().toArray());
  }

  private static boolean areAlike(double[] a, double[] b) {
    return IntStream.range(0, a.length)
        .allMatch(j -> Math.abs(a[j] - b[j]) <= SAME * Math.max(1, Math.abs(b[j])));
  }

  private BigDecimal value() {
    return point.value.inSenseOf(model).low();
  }

  /** Solvers drop the constant or change its sign, and some state a maximum negated. */
  private boolean agrees(StatedValue stated) {
    BigDecimal g = point.value.low();
    BigDecimal constant = model.problem.objective().constant();
    BigDecimal allowed =
        gap.max(stated.radius())
            .add(point.valueRounding())
            .add(g.abs().multiply(BigDecimal.valueOf(SAME)));
    return Stream.of(g, g.subtract(constant), g.subtract(constant).subtract(constant))
        .flatMap(v -> model.model.maximises() ? Stream.of(v, v.negate()) : Stream.of(v))
        .anyMatch(v -> v.subtract(stated.value()).abs().compareTo(allowed) <= 0);
  }

  /** Returns whether the value that it states, which is that of the point, is wrong by itself. */
  private boolean admitsItsValue() {
    return answer
        .objective()
        .flatMap(
            stated ->
                known.value().map(best -> stated.differsFrom(new StatedValue(best.low(), gap))))
        .orElse(false);
  }

  private boolean mayBeMended(Violation violation, Set<Integer> loose) {
    return violation.isRow()
        ? model.matrix.row(violation.index()).stream()
            .filter(entry -> loose.contains(entry.column()))
            .anyMatch(entry -> mayLower(entry.column(), entry.value().multiply(violation.excess())))
        : loose.contains(violation.index());
  }

  /** A convex g lies above its tangent, so a value that is too high stays so unless that falls. */
  private boolean mayImprove(Set<Integer> loose) {
    BigDecimal[] slope = Gradient.at(model, EvidenceCheck.decimals(point.printed)).entries();
    boolean tooGood =
        known
            .value()
            .filter(best -> point.value.low().compareTo(best.inSenseOf(model).low()) < 0)
            .isPresent();
    return tooGood || loose.stream().anyMatch(j -> mayLower(j, slope[j]));
  }

  /** Returns whether slope·xⱼ can be less within the bounds of xⱼ. */
  private boolean mayLower(int j, BigDecimal slope) {
    ExactRange range = model.columns.get(j);
    BigDecimal end = range.lowestFor(slope);
    BigDecimal scale = point.printed.values().denominator();
    BigDecimal x = point.printed.values().numerators()[j];
    return slope.signum() != 0
        && (end == null || x.subtract(end.multiply(scale)).signum() == slope.signum());
  }
}
