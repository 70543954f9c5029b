package majorant.verify.method.review.accuracy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import majorant.exact.Fractions;
import majorant.formula.Syntax;
import majorant.verify.method.review.reading.Polynomial;
import majorant.verify.method.review.sheet.Sheet;
import majorant.verify.method.review.sheet.Statement;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Other ways to write a part of a formula. Each puts in one identity, such as exp(u) = 1 +
 * expm1(u), and multiplies out, so that the terms that cancelled in doubles cancel on paper. They
 * are guesses: {@link CureSearch} tests both their values and their accuracy.
 */
final class Rewrites {
  private static final int LONGEST = 300;
  private static final int MOST_TERMS = 200;
  private static final int HIGHEST_POWER = 4;

  /** How many levels of {@code let} are written out. */
  private static final int[] DEPTHS = {0, 1, 4};

  private enum Identity {
    NONE,
    LOG1P,
    EXPM1,
    H,
    EXP_BY_H
  }

  private final Map<String, Syntax> values;
  private final Identity identity;

  /** What stands under each symbol that is a square root. */
  private final Map<String, Polynomial<String>> radicands = new HashMap<>();

  /** The u of the last identity, which is a cure only near u = 0. */
  private @Nullable String small;

  private Rewrites(Map<String, Syntax> values, Identity identity) {
    this.values = values;
    this.identity = identity;
  }

  /** Returns the texts to try for a part, those that hold everywhere first. */
  static List<String> of(Syntax part, Sheet sheet) {
    Map<String, Syntax> values = new HashMap<>();
    for (Statement statement : sheet.statements()) {
      if (statement instanceof Statement.Let let && let.parameter() == null) {
        values.put(let.name().name(), let.body());
      }
    }
    String old = text(part);
    Set<String> plain = new LinkedHashSet<>();
    Set<String> guarded = new LinkedHashSet<>();
    for (int depth : DEPTHS) {
      for (Identity identity : Identity.values()) {
        Rewrites rewrites = new Rewrites(values, identity);
        Polynomial<String> form = rewrites.form(part, depth);
        plain.add(text(form));
        if (rewrites.small != null) {
          guarded.add("if(abs(" + rewrites.small + ") < 0.5, " + text(form) + ", " + old + ")");
        }
        if (identity == Identity.NONE) {
          rewrites.conjugates(form, old, plain, guarded);
          rewrites.logarithmOfRatio(part, depth, old, plain, guarded);
        }
      }
    }
    for (Sheet.Given input : sheet.inputs()) {
      if (input.vector()) {
        plain.addAll(List.of("sd(" + input.name() + ")^2", "n*sd(" + input.name() + ")^2"));
      }
    }
    plain.addAll(guarded);
    return plain.stream().filter(text -> text.length() <= LONGEST && !text.equals(old)).toList();
  }

  /** a + b = (a² − b²)/(a − b), for a term b with a square root. */
  private void conjugates(
      Polynomial<String> form, String old, Set<String> plain, Set<String> guarded) {
    for (var term : form.terms().entrySet()) {
      Polynomial<String> b = Polynomial.term(term.getKey(), term.getValue());
      Polynomial<String> a = form.minus(b);
      if (term.getKey().keySet().stream().anyMatch(radicands::containsKey)
          && !a.terms().isEmpty()) {
        Polynomial<String> above = squared(a).minus(squared(b));
        Polynomial<String> below = a.minus(b);
        boolean flip = above.terms().values().stream().allMatch(c -> c.getNumerator().signum() < 0);
        String text = quotient(flip ? above.negate() : above, flip ? below.negate() : below);
        plain.add(text);
        String cancels =
            term.getKey().size() > 1
                ? factor(a) + "*" + factor(b) + " < 0"
                : text(a) + (term.getValue().getNumerator().signum() > 0 ? " < 0" : " > 0");
        guarded.add("if(" + cancels + ", " + text + ", " + old + ")");
      }
    }
  }

  private Polynomial<String> squared(Polynomial<String> form) {
    Polynomial<String> sum = Polynomial.of(0);
    for (var term : form.times(form).terms().entrySet()) {
      Polynomial<String> product = Polynomial.of(term.getValue());
      for (var power : term.getKey().entrySet()) {
        Polynomial<String> radicand = radicands.get(power.getKey());
        product =
            product.times(
                radicand != null && power.getValue() == 2
                    ? radicand
                    : Polynomial.symbol(power.getKey()).powerOfTerm(power.getValue()));
      }
      sum = sum.plus(product);
    }
    return sum;
  }

  /** log(a) − log(b) = log(a/b) = log1p((a − b)/b). */
  private void logarithmOfRatio(
      Syntax part, int depth, String old, Set<String> plain, Set<String> guarded) {
    List<@Nullable Syntax> pair = new ArrayList<>();
    if (part instanceof Syntax.Terms sum && sum.links().size() == 2) {
      sum.links().forEach(link -> pair.add(logged(link.operand())));
    } else if (logged(part) instanceof Syntax.Factors ratio && ratio.links().size() == 2) {
      ratio.links().forEach(link -> pair.add(link.operand()));
    }
    Syntax first = pair.isEmpty() ? null : pair.get(0);
    Syntax second = pair.isEmpty() ? null : pair.get(1);
    if (first != null && second != null) {
      Polynomial<String> b = form(second, depth);
      String u = quotient(form(first, depth).minus(b), b);
      plain.add("log1p(" + u + ")");
      guarded.add("if(abs(" + u + ") < 0.5, log1p(" + u + "), " + old + ")");
    }
  }

  private static @Nullable Syntax logged(Syntax part) {
    return part instanceof Syntax.Applied call
            && List.of("log", "ln").contains(call.function().name())
        ? call.arguments().get(0)
        : null;
  }

  private Polynomial<String> form(Syntax part, int depth) {
    if (part instanceof Syntax.Literal number) {
      return Polynomial.of(Fractions.of(number.value()).get(0));
    } else if (part instanceof Syntax.Name name) {
      Syntax body = depth > 0 ? values.get(name.name()) : null;
      return body == null ? Polynomial.symbol(name.name()) : form(body, depth - 1);
    } else if (part instanceof Syntax.Terms sum) {
      Polynomial<String> form = Polynomial.of(0);
      for (Syntax.Link link : sum.links()) {
        Polynomial<String> term = form(link.operand(), depth);
        form = link.operator() == '-' ? form.minus(term) : form.plus(term);
      }
      return form;
    } else if (part instanceof Syntax.Factors product
        && product.links().stream().noneMatch(link -> link.operator() == '@')) {
      Polynomial<String> form = Polynomial.of(1);
      for (Syntax.Link link : product.links()) {
        form = times(form, power(form(link.operand(), depth), link.operator() == '/' ? -1 : 1));
      }
      return form;
    } else if (part instanceof Syntax.Raised raised
        && raised.exponent() instanceof Syntax.Literal p) {
      double k = p.value().doubleValue();
      if (k == 0.5 || (k == Math.rint(k) && Math.abs(k) <= HIGHEST_POWER)) {
        return k == 0.5 ? root(raised.base(), depth) : power(form(raised.base(), depth), (int) k);
      }
    } else if (part instanceof Syntax.Applied call && call.primes() == 0) {
      return call(call, depth);
    }
    boolean bare = part instanceof Syntax.Indexed || part instanceof Syntax.Applied;
    return Polynomial.symbol(bare ? text(part) : "(" + text(part) + ")");
  }

  private static Polynomial<String> times(Polynomial<String> a, Polynomial<String> b) {
    return a.terms().size() * b.terms().size() > MOST_TERMS
            || a.bits() + b.bits() > 50L * MOST_TERMS
        ? Polynomial.symbol("(" + factor(a) + "*" + factor(b) + ")")
        : a.times(b);
  }

  private static Polynomial<String> power(Polynomial<String> base, int k) {
    if (k < 0) {
      return (base.terms().size() == 1 ? base : Polynomial.symbol(factor(base))).powerOfTerm(k);
    }
    return k == 0 ? Polynomial.of(1) : times(base, power(base, k - 1));
  }

  private Polynomial<String> root(Syntax radicand, int depth) {
    String symbol = "sqrt(" + text(radicand) + ")";
    radicands.put(symbol, form(radicand, radicand instanceof Syntax.Name ? depth + 1 : depth));
    return Polynomial.symbol(symbol);
  }

  private Polynomial<String> call(Syntax.Applied call, int depth) {
    String name = logged(call) == null ? call.function().name() : "log";
    Syntax argument = call.arguments().get(0);
    if (name.equals("sqrt")) {
      return root(argument, depth);
    }
    Polynomial<String> one = Polynomial.of(1);
    Polynomial<String> x = new Rewrites(values, Identity.NONE).form(argument, depth);
    Polynomial<String> u = name.equals("log") ? x.minus(one) : x;
    String of = "(" + text(u) + ")";
    String half = text(u.times(Polynomial.of(BigFraction.ONE_HALF)));
    Polynomial<String> form =
        switch (identity + " " + name) {
          case "LOG1P log" -> Polynomial.symbol("log1p" + of);
          case "H log", "H log1p" -> u.minus(Polynomial.symbol("h" + of));
          case "EXPM1 exp" -> one.plus(Polynomial.symbol("expm1" + of));
          case "EXPM1 cosh" ->
              Polynomial.symbol("(expm1(" + half + ") - expm1(-(" + half + ")))")
                  .powerOfTerm(2)
                  .times(Polynomial.of(BigFraction.ONE_HALF))
                  .plus(one);
          case "EXP_BY_H exp" -> one.plus(u).plus(Polynomial.symbol("h(expm1" + of + ")"));
          case "EXP_BY_H expm1" -> u.plus(Polynomial.symbol("h(expm1" + of + ")"));
          default -> null;
        };
    small = form == null ? small : text(u);
    return form == null ? Polynomial.symbol(text(call)) : form;
  }

  private static String text(Syntax part) {
    return Sheet.oneLine(part.span().text());
  }

  private static String quotient(Polynomial<String> above, Polynomial<String> below) {
    return (above.terms().size() == 1 ? text(above) : factor(above)) + "/" + factor(below);
  }

  private static String factor(Polynomial<String> form) {
    String text = text(form);
    return text.matches("[\\p{L}\\p{N}_]+") ? text : "(" + text + ")";
  }

  private static String text(Polynomial<String> form) {
    StringBuilder text = new StringBuilder();
    for (var term : form.terms().entrySet()) {
      boolean negative = term.getValue().getNumerator().signum() < 0;
      text.append(text.isEmpty() ? (negative ? "-" : "") : negative ? " - " : " + ");
      List<String> above = new ArrayList<>();
      List<String> below = new ArrayList<>();
      addUnlessOne(above, term.getValue().getNumerator().abs());
      addUnlessOne(below, term.getValue().getDenominator());
      term.getKey()
          .forEach(
              (symbol, k) ->
                  (k > 0 ? above : below).add(symbol + (k * k == 1 ? "" : "^" + Math.abs(k))));
      text.append(above.isEmpty() ? "1" : String.join("*", above));
      below.forEach(divisor -> text.append('/').append(divisor));
    }
    return text.isEmpty() ? "0" : text.toString();
  }

  private static void addUnlessOne(List<String> factors, BigInteger number) {
    if (!number.equals(BigInteger.ONE)) {
      factors.add(number.toString());
    }
  }
}
