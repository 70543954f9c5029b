package majorant.verify.model.certify;

import static majorant.verify.proof.exact.NumberInProse.shown;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import majorant.exact.ExactModel;
import majorant.exact.ExactProblem;
import majorant.exact.ExactRange;
import majorant.io.internal.text.Text;
import majorant.verify.model.answer.Answer;
import majorant.verify.model.answer.Answer.StatedValue;
import majorant.verify.model.answer.AnswerStatus;
import majorant.verify.model.answer.Doubts.Ground;
import majorant.verify.model.answer.Precision.SignificantDigits;
import majorant.verify.model.answer.PrintedVector;
import majorant.verify.model.certify.EvidenceCheck.Appraisal;
import majorant.verify.model.certify.Ruling.Decision;
import majorant.verify.proof.Unsettled;
import majorant.verify.proof.exact.Interval;

/** All that {@code certify} finds of one answer: the verdict, and what stands beside it. */
public final class Judgement {
  /** The default gap is 1e-8 of the value, and {@link KnownOptimum#DIGITS} allows for that. */
  private static final int DEFAULT_GAP_DIGITS = 8;

  final Answer answer;
  final Criteria criteria;
  final KnownOptimum known;
  final Optional<MeasuredPoint> point;
  final Ruling ruling;

  /** The distance from the optimal value that is allowed. */
  final BigDecimal gap;

  private final ExactModel model;
  private final PointReferee referee;

  /** Takes what finds the model's optimum, given the digits that are needed. */
  Judgement(ExactModel model, Answer answer, Criteria criteria, IntFunction<KnownOptimum> finder) {
    BigDecimal rough =
        answer
            .x()
            .flatMap(
                x ->
                    new NearDomain(model.problem)
                        .value(x, criteria.tolerance(), KnownOptimum.DIGITS))
            .map(Interval::high)
            .orElse(BigDecimal.ZERO);
    int digits = digits(rough, criteria);
    this.model = model;
    this.answer = answer;
    this.criteria = criteria;
    this.known = finder.apply(digits);
    this.gap = criteria.gap(known.value().map(Interval::low).orElse(rough));
    this.referee =
        new PointReferee(model, known, criteria.tolerance(), gap, digits + KnownOptimum.DIGITS);
    this.point = answer.x().map(criteria::reading).flatMap(referee::measure);
    this.ruling = withItsGrounds(rule());
  }

  /** Judges an answer. */
  public static Judgement of(ExactModel model, Answer answer, Criteria criteria) {
    return new Judgement(
        model, answer, criteria, digits -> KnownOptimum.of(model, criteria.settings(), digits));
  }

  /** Judges an answer against the solver in doubles, where no proof may be tried. */
  public static Judgement inDoubles(
      ExactModel model, Answer answer, Criteria criteria, Unsettled why) {
    KnownOptimum known = KnownOptimum.inDoubles(model, criteria.settings(), why);
    return new Judgement(model, answer, criteria, digits -> known);
  }

  /** A gap far below the value's size needs as many digits again. */
  private static int digits(BigDecimal value, Criteria criteria) {
    double size = Math.min(Double.MAX_VALUE, value.abs().doubleValue());
    double decades = Math.log10(1 + size) - Math.log10(criteria.gap(value).doubleValue());
    return KnownOptimum.DIGITS + (int) Math.max(0, decades - DEFAULT_GAP_DIGITS);
  }

  private Ruling rule() {
    if (answer.status().deniesAnOptimum()) {
      return new StatusReferee(known, answer.status(), this::cone)
          .rule(point, referee.ourFeasiblePoint());
    }
    if (answer.notFinite().isPresent()) {
      return Ruling.rejected("its point is not finite: " + answer.notFinite().get());
    }
    if (answer.x().isPresent() && point.isEmpty()) {
      String fault = "the objective has no finite value at its point";
      return answer.doubts().guesses().stream().allMatch(guess -> guess.ground() != Ground.NONE)
          ? Ruling.rejected(fault)
          : Ruling.refused(fault + " as we read it, so give each variable by its name");
    }
    return point
        .map(
            measured ->
                guesses(measured)
                    .hold(
                        referee.onPoint(measured, answer.objective()),
                        () -> referee.onValue(measured)))
        .orElse(Ruling.undecided("it has no point, and " + claimsNothing()));
  }

  private GuessReferee guesses(MeasuredPoint measured) {
    return new GuessReferee(model, known, answer, measured, gap);
  }

  private KnownOptimum cone() {
    ExactProblem cone =
        model.problem.withRanges(
            model.rows.stream().map(ExactRange::directions).toList(),
            model.columns.stream().map(ExactRange::directions).toList());
    return KnownOptimum.of(
        ExactModel.rounding(cone, model.rowNames(), model.columnNames(), /* maximises= */ false),
        criteria.settings(),
        KnownOptimum.DIGITS);
  }

  private String claimsNothing() {
    return "its status " + Text.quoted(answer.statusWords()) + " claims nothing";
  }

  /** A verdict that rests on doubles says so, or is withheld. */
  private Ruling withItsGrounds(Ruling found) {
    if (!found.inDoubles()) {
      return found;
    }
    String why = known.withoutProof();
    return criteria.needsProof()
        ? Ruling.undecided("only doubles say that it should be " + found.decision() + why)
        : new Ruling(found.decision(), found.reason() + "; this rests on doubles" + why, true);
  }

  /** Returns why there is no verdict, if it would rest on a guess at what the file means. */
  public Optional<String> refusal() {
    return Optional.of(ruling.reason()).filter(unused -> ruling.decision() == Decision.REFUSED);
  }

  public boolean isAccepted() {
    return ruling.decision() == Decision.ACCEPTED;
  }

  /** Returns the point, if the answer offers it as a solution. */
  Optional<MeasuredPoint> solution() {
    return point.filter(unused -> !answer.status().deniesAnOptimum());
  }

  /** Returns the point's value in the file's own sense. */
  BigDecimal objective(MeasuredPoint measured) {
    return measured.value.inSenseOf(model).low();
  }

  /** Returns a bound on the distance of the point's value from the optimal one. */
  Optional<BigDecimal> distance() {
    return point.flatMap(referee::loss).map(loss -> loss.high().max(loss.low().negate()));
  }

  /** Multipliers are right if they prove the answer's accepted point optimal, or else our own. */
  Optional<Appraisal> multipliers() {
    if (answer.multipliers().isEmpty() || known.value().isEmpty()) {
      return Optional.empty();
    }
    PrintedVector u = criteria.reading(answer.multipliers().get());
    BigDecimal size = known.value().get().low().abs();
    BigDecimal allowed = gap.max(size.multiply(BigDecimal.valueOf(criteria.tolerance())));
    EvidenceCheck check = new EvidenceCheck(model, criteria.tolerance());
    List<PrintedVector> points = new ArrayList<>();
    point.filter(unused -> isAccepted()).ifPresent(its -> points.add(its.printed));
    known.optimum().ifPresent(best -> points.add(PrintedVector.exact(best.point())));
    Optional<Appraisal> found =
        points.stream()
            .flatMap(x -> check.multipliers(x, u, allowed).stream())
            .reduce((first, second) -> !first.isRight() && second.isRight() ? second : first);
    // At a kink, or on the edge of a formula's domain, the gradient does not tell all multipliers.
    return found
        .filter(this::isSafe)
        .filter(
            appraisal ->
                appraisal.isRight()
                    || model.problem.objective().isPolynomial()
                    || known
                        .optimum()
                        .flatMap(
                            best ->
                                check.multipliers(
                                    PrintedVector.exact(best.point()),
                                    PrintedVector.exact(best.exactMultipliers()),
                                    allowed))
                        .filter(Appraisal::isRight)
                        .isPresent());
  }

  /** Only a status that is not rejected can have a right certificate, so no other is looked at. */
  Optional<Appraisal> certificate() {
    if (!answer.status().deniesAnOptimum() || ruling.decision() == Decision.REJECTED) {
      return Optional.empty();
    }
    EvidenceCheck check = new EvidenceCheck(model, criteria.tolerance());
    Optional<PrintedVector> ray =
        answer.ray().filter(unused -> model.problem.objective().isPolynomial());
    return answer
        .farkas()
        .map(criteria::reading)
        .map(check::farkas)
        .filter(this::isSafe)
        .filter(found -> found.isRight() || !known.isOutsideTheDomain())
        .or(() -> ray.map(criteria::reading).map(check::ray));
  }

  /**
   * A vector whose rows were guessed bears the guess out if it is right, but is never called wrong.
   */
  private boolean isSafe(Appraisal found) {
    return found.isRight() || !answer.doubts().ofRowOrder();
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>(answer.notes());
    solution().ifPresent(measured -> addNotesOnThePoint(measured, notes));
    if (known.isUnattained()) {
      notes.add("no point attains the optimal value, so one within the gap of it is right");
    }
    if (answer.multipliers().isPresent() && multipliers().isEmpty()) {
      notes.add(
          "its multipliers are not judged, since "
              + (known.value().isEmpty()
                  ? "no optimum is known to hold them against"
                  : answer.doubts().ofRowOrder()
                      ? "the file does not tell each one's row"
                      : "the gradient at the optimum does not tell them"));
    }
    return notes;
  }

  private void addNotesOnThePoint(MeasuredPoint measured, List<String> notes) {
    if (answer.status() == AnswerStatus.GAVE_UP) {
      notes.add(claimsNothing() + ", so only its point is judged");
    }
    if (measured.printed.precision() instanceof SignificantDigits digits) {
      notes.add(answer.form() + " is printed to " + digits + ", and that is allowed for");
    }
    answer
        .objective()
        .filter(stated -> !referee.isTheValueOf(measured, stated))
        .ifPresent(stated -> notes.add(misstatement(stated)));
    if (ruling.decision() == Decision.REJECTED && guesses(measured).isTheOptimumInAnotherOrder()) {
      notes.add("its values are taken in the model's order; in another, they would be optimal");
    }
    if (ruling.decision() == Decision.REJECTED && !measured.printed.isRounded()) {
      answer
          .x()
          .flatMap(PrintedVector::asIfRounded)
          .filter(
              x ->
                  referee
                      .measure(x)
                      .filter(
                          p -> referee.onPoint(p, Optional.empty()).decision() == Decision.ACCEPTED)
                      .isPresent())
          .ifPresent(
              x ->
                  notes.add(
                      "its numbers are taken as they stand; if they were rounded to "
                          + x.precision()
                          + ", that would explain the rejection"));
    }
  }

  private String misstatement(StatedValue stated) {
    boolean hasConstant = model.problem.objective().constant().signum() != 0;
    return "the answer states the objective "
        + shown(stated.value(), 17)
        + ", which is not the value of its x"
        + (hasConstant ? "; solvers differ in how they read an objective's constant" : "");
  }
}
