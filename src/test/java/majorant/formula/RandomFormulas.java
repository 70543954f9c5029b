package majorant.formula;

import java.math.BigDecimal;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Seeded formulas in x, with no data. By construction each is smooth for x &gt; 0, and of moderate
 * size at the points of {@link #point}. Between them they have every function and operator.
 */
public final class RandomFormulas {
  private final Random random;
  private final int n;

  public RandomFormulas(long seed, int dimension) {
    // Neighbouring seeds start alike in Random.
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    n = dimension;
  }

  /** Returns a point whose entries are sixty-fourths from ¼ to 2, and so short decimals too. */
  public double[] point() {
    return IntStream.range(0, n).mapToDouble(j -> (16 + random.nextInt(113)) / 64.0).toArray();
  }

  /** Returns a formula of any curvature, with operations nested this deep. */
  public String any(int depth) {
    if (depth == 0) {
      return random.nextBoolean() ? variable() : affine();
    }
    int d = depth - 1;
    return switch (random.nextInt(13)) {
      case 0 -> "(" + any(d) + " + " + any(d) + " - " + any(d) + ")";
      case 1 -> "(" + any(d) + " * " + any(d) + ")";
      case 2 -> "(" + any(d) + " / " + positive(d) + " * " + number() + ")";
      case 3 -> "(-" + any(d) + "^" + (2 + random.nextInt(2)) + ")";
      case 4 -> pick("log", "ln", "log1p", "h") + "(" + positive(d) + ")";
      case 5 -> "expm1(" + bounded(d) + ")";
      case 6 -> entropy(positive(d), positive(d));
      case 7 -> "mean(" + vector() + " * " + any(d) + ")";
      case 8 -> "dot(" + vector() + ", " + vector() + ")";
      case 9 -> "sum(log1p(x * " + positive(d) + "))";
      case 10 -> "(" + any(d) + " - " + number() + ")";
      default -> positive(depth);
    };
  }

  /** Returns a formula that is positive. */
  public String positive(int depth) {
    if (depth == 0) {
      return random.nextInt(3) > 0 ? variable() : "(" + number() + " + " + variable() + ")";
    }
    int d = depth - 1;
    return switch (random.nextInt(9)) {
      case 0 -> "(" + positive(d) + " + " + positive(d) + ")";
      case 1 -> "(" + positive(d) + pick(" * ", " / ") + positive(d) + ")";
      case 2 -> "(" + positive(d) + pick("^", "**") + pick("1.5", "-1", "-0.5", "(1/3)", "2") + ")";
      case 3 -> pick("exp", "cosh") + "(" + bounded(d) + ")";
      case 4 -> "sqrt(" + positive(d) + ")";
      case 5 -> "(" + number() + " + " + any(d) + "^2)";
      case 6 -> "norm([" + any(d) + ", " + any(d) + ", " + number() + "])";
      case 7 -> "(" + (random.nextBoolean() ? number() : positive(d)) + "^" + bounded(d) + ")";
      default -> "sd([" + positive(d) + ", -" + positive(d) + ", " + any(d) + "])";
    };
  }

  /** Returns a sum of terms, each convex for x &gt; 0 and written as people write it. */
  public String convex(int terms) {
    return IntStream.range(0, terms)
        .mapToObj(k -> number() + "*" + convexTerm())
        .collect(Collectors.joining(" + "));
  }

  private String convexTerm() {
    return switch (random.nextInt(16)) {
      case 0 -> affine() + "^" + pick("2", "4");
      case 1 -> "(" + affine() + "^2)^" + pick("2", "3");
      case 2 -> pick("exp", "expm1", "cosh") + "(" + affine() + "/4)";
      case 3 -> "exp(" + affine() + "/4)*exp(" + affine() + "/4)";
      case 4 -> "(-" + pick("log", "log1p", "sqrt") + "(" + positiveAffine() + "))";
      case 5 -> "h(" + positiveAffine() + " - 1)";
      case 6 -> entropy(variable(), random.nextBoolean() ? number() : positiveAffine());
      case 7 -> positiveAffine() + "^" + pick("1.5", "3", "-1", "-0.5");
      case 8 -> number() + "/" + positiveAffine();
      case 9 -> "sqrt(" + number() + " + " + affine() + "^2 + " + affine() + "^2)";
      case 10 -> "norm([" + affine() + ", " + affine() + ", " + number() + "])";
      case 11 -> "log(exp(" + affine() + ") + exp(" + affine() + "))";
      case 12 -> "log1p(exp(" + affine() + "))";
      case 13 -> affine() + "^2/" + positiveAffine();
      case 14 -> "sum(" + pick("x*log(x)", "(x - 1)^2", "-log(x)", "1/x") + ")";
      default -> affine();
    };
  }

  private String entropy(String u, String v) {
    return String.format(
        pick("(%1$s*log(%1$s/%2$s))", "(log(%1$s/%2$s)*%1$s)", "(%1$s*(log(%1$s/%2$s) - 1))"),
        u,
        v);
  }

  /** Returns a formula between −1 and 1. */
  private String bounded(int depth) {
    return String.format("(%1$s / sqrt(1 + %1$s^2))", any(depth));
  }

  private String vector() {
    return pick("x", "(x - " + number() + ")", "sqrt(x)", "(1/x)", "(x^2)");
  }

  private String affine() {
    return "(" + pick("", "-") + term() + pick(" + ", " - ") + term() + " - " + number() + ")";
  }

  private String positiveAffine() {
    return random.nextBoolean() ? variable() : "(" + term() + " + " + term() + ")";
  }

  private String term() {
    return random.nextBoolean() ? variable() : number() + "*" + variable();
  }

  private String variable() {
    return "x[" + random.nextInt(n) + "]";
  }

  private String number() {
    return BigDecimal.valueOf(1 + random.nextInt(25), 1).toPlainString();
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
