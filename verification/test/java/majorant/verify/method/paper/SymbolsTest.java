package majorant.verify.method.paper;

import static org.assertj.core.api.Assertions.assertThat;

import majorant.verify.method.claim.run.Claim;
import org.junit.jupiter.api.Test;

class SymbolsTest {
  private static String statement(String id) {
    return Symbols.in(Claim.named(id).statement());
  }

  @Test
  void aStatementGetsThePapersSymbols() {
    assertThat(statement("theta1-case-b")).isEqualTo("if y < 0, then θ₁′(0) + θ₁″(0) ≤ 0");
    assertThat(statement("thm-2.1")).isEqualTo("A₁ ≤ Σ ln z ≤ A₂");
    assertThat(statement("example1-convex")).endsWith("Example 1's g is convex on K, as A1 needs");
  }

  @Test
  void noGreekLetterIsLeftSpelledOut() {
    for (Claim claim : Claim.ALL) {
      assertThat(Symbols.in(claim.statement() + " " + claim.remedy()))
          .doesNotContainPattern("theta|omega|alpha|eta\\b|rho\\b|psi|sqrt|norm|<=|>=|\\^");
    }
  }
}
