package majorant.verify.method.paper;

import java.util.List;

/** Puts the paper's symbols for the ASCII words that a terminal is given. */
public final class Symbols {
  /** Each is a pattern and its symbol. They are applied in this order. */
  private static final List<String> SYMBOLS =
      List.of(
          "\\bmean ([ryz])\\b→$1\u0304",
          "\\bmean(?= [-+] sd)→z\u0304",
          "\\bnorm y\\b→‖y‖",
          "\\bnorm\\((x\\(r\\) - x\\*)\\)→‖$1‖",
          "<([\\w*]+, [\\w()]+)>→⟨$1⟩",
          "\\b(theta)0\\b→$1₀",
          "\\b(theta|omega|T)1\\b→$1₁",
          "\\b(theta|omega|T)2\\b→$1₂",
          "\\b(theta|T)3\\b→$1₃",
          "\\bA1(?= <=| as -| takes)→A₁",
          "<= A2→<= A₂",
          "\\btheta→θ",
          "\\bomega→ω",
          "\\balpha\\b→α",
          "\\bbeta\\b→β",
          "\\bgamma\\b→γ",
          "\\bdelta\\b→δ",
          "\\beta\\b→η",
          "\\bzeta\\b→ζ",
          "\\blambda\\b→λ",
          "\\brho\\b→ρ",
          "\\bpsi\\b→ψ",
          "\\bsd(?=\\b|_)→σ",
          "\\btBar\\b→t\u0304",
          "\\bsum (?=r|ln|\\()→Σ ",
          "\\bsqrt→√",
          "(?<=[σ2]) √→√",
          "\\bepsilon\\b→ε",
          "\\bx0\\b→x₀",
          "\\+-→±",
          "\\bgrad →∇",
          "\\binfinity→∞",
          "<=→≤",
          ">=→≥",
          "!=→≠",
          "\\^2→²",
          "\\^n→ⁿ",
          "''(?=\\()→″",
          "(?<=[θω₀-₃])'(?=[( ])→′",
          "(?<= |\\(n)-→−");

  private Symbols() {}

  public static String in(String ascii) {
    String text = ascii;
    for (String symbol : SYMBOLS) {
      String[] parts = symbol.split("→", -1);
      text = text.replaceAll(parts[0], parts[1]);
    }
    return text;
  }
}
