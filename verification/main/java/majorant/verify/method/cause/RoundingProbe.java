package majorant.verify.method.cause;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import majorant.internal.Vectors;
import majorant.io.internal.json.Json;
import majorant.verify.engine.generate.ShortDecimals;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.FailureLab;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.method.judge.StepCase;

/**
 * Blames the precision of the replies, if many of them are short in the same way, the rejected one
 * is right as far as its digits go, and the right answer fails too once it is rounded so.
 */
final class RoundingProbe {
  /** Doubles that are right to the last bit do not all fit in this many digits. */
  private static final int MOST_DIGITS = 15;

  /** Among fewer numbers than these, all may be short by chance. */
  private static final int LEAST_NUMBERS = 20;

  /** A whole computation in single precision may lose this many units in its last place. */
  private static final double SINGLE_ERROR = 1e3;

  /** That leaves four of its seven digits. */
  private static final Shortening SINGLE =
      new Shortening(v -> (float) v, v -> SINGLE_ERROR * Math.ulp((float) v), 4);

  /**
   * One way to shorten numbers.
   *
   * @param error how far that may move a number
   * @param digits what a solver with this precision would state in its limits
   */
  private record Shortening(DoubleUnaryOperator rounding, DoubleUnaryOperator error, int digits) {
    static Shortening significant(int digits) {
      return new Shortening(
          v -> ShortDecimals.round(v, digits), v -> Math.abs(v) * Math.pow(10, 1 - digits), digits);
    }

    static Shortening decimals(int places) {
      return new Shortening(
          v -> toPlaces(v, places), v -> Math.pow(10, -places), Math.max(1, places));
    }

    boolean fits(double[] values) {
      return Arrays.stream(values).allMatch(v -> rounding.applyAsDouble(v) == v);
    }

    boolean gives(double[] got, double[] exact) {
      double reach = error.applyAsDouble(Vectors.maxAbs(exact));
      IntPredicate isNear =
          j -> got[j] == rounding.applyAsDouble(exact[j]) || Math.abs(got[j] - exact[j]) <= reach;
      return got.length == exact.length && IntStream.range(0, exact.length).allMatch(isNear);
    }
  }

  private RoundingProbe() {}

  static Optional<KnownCause> find(FailureLab lab) {
    double[] own = numbers(lab.reply().json()).toArray();
    if (lab.reply().has("error")
        || !(SINGLE.fits(own) || Shortening.significant(MOST_DIGITS).fits(own))) {
      return Optional.empty();
    }
    Stream<Reply> replies =
        lab.samples().stream().limit(2 * LEAST_NUMBERS).map(c -> lab.ask(c.request()));
    DoubleStream others = replies.flatMapToDouble(reply -> numbers(reply.json()));
    double[] all = DoubleStream.concat(Arrays.stream(own), others).distinct().toArray();
    if (all.length < LEAST_NUMBERS) {
      return Optional.empty();
    }
    if (SINGLE.fits(all)) {
      return KnownCause.SINGLE_PRECISION.onlyIf(explains(lab, SINGLE));
    }
    boolean decimal =
        Stream.of(
                IntStream.rangeClosed(1, MOST_DIGITS).mapToObj(Shortening::significant),
                IntStream.rangeClosed(0, MOST_DIGITS).mapToObj(Shortening::decimals))
            .flatMap(shortestFirst -> shortestFirst.filter(way -> way.fits(all)).limit(1))
            .anyMatch(shortening -> explains(lab, shortening));
    return KnownCause.FEW_DIGITS.onlyIf(decimal);
  }

  private static double toPlaces(double value, int places) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN).doubleValue()
        : value;
  }

  private static boolean explains(FailureLab lab, Shortening shortening) {
    Case c = lab.input();
    if (c instanceof StepCase) {
      // Any step that descends is right, so the reply's own neighbours stand for the right one.
      double t = lab.reply().number("t");
      return DoubleStream.of(-0.5, -0.25, -0.125, 0.125, 0.25, 0.5)
              .map(share -> t + share * shortening.error.applyAsDouble(t))
              .anyMatch(near -> isAccepted(lab, Json.object().put("t", near)))
          || lab.keepsSixDigits();
    }
    // A shrunk optimum may survive its rounding by luck, so an error of that size is tried as well.
    DoubleUnaryOperator unlucky = v -> v + shortening.error.applyAsDouble(v) / 20;
    ObjectNode right = c.expected();
    return isRightToItsDigits(lab, shortening)
        && isAccepted(lab, right)
        && Stream.of(shortening.rounding, unlucky)
            .limit(c.printedTo(shortening.digits).isPresent() ? 2 : 1)
            .anyMatch(
                change ->
                    !lab.accepts(c, new Reply((ObjectNode) rounded(right, change))).orElse(true));
  }

  /** An optimum need not be unique, so it is judged as if the solver had stated its digits. */
  private static boolean isRightToItsDigits(FailureLab lab, Shortening shortening) {
    Reply reply = lab.reply();
    Optional<Case> printed = lab.input().printedTo(shortening.digits);
    if (printed.isPresent()) {
      return lab.accepts(printed.get(), reply).orElse(false);
    }
    Reply right = new Reply(lab.input().expected());
    String rejected = lab.quantity().replaceFirst("\\[.*", "");
    List<String> fields =
        right.has(rejected)
            ? List.of(rejected)
            : right.json().propertyStream().map(Map.Entry::getKey).filter(reply::has).toList();
    return !fields.isEmpty()
        && fields.stream()
            .allMatch(field -> shortening.gives(reply.vector(field), right.vector(field)));
  }

  private static boolean isAccepted(FailureLab lab, ObjectNode reply) {
    return lab.accepts(lab.input(), new Reply(reply)).orElse(false);
  }

  private static JsonNode rounded(JsonNode node, DoubleUnaryOperator rounding) {
    if (node.isObject()) {
      ObjectNode copy = Json.object();
      node.forEachEntry((name, value) -> copy.set(name, rounded(value, rounding)));
      return copy;
    }
    if (node.isArray()) {
      return Json.array(numbers(node).map(rounding).toArray());
    }
    return node.isNumber()
        ? Json.object().numberNode(rounding.applyAsDouble(node.doubleValue()))
        : node;
  }

  private static DoubleStream numbers(JsonNode node) {
    return Json.numbers(node).filter(Double::isFinite);
  }
}
