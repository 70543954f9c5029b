package majorant.verify.engine.check;

/** The six invariants of the method. */
public enum Invariant {
  BOUNDS("the bounds of Proposition 2.1 and Theorem 2.1"),
  MAJORANTS("theta <= theta1 (uniform r; else the weighted bound), theta1 <= theta2"),
  IDENTITY("theta'(0) + theta''(0) = 0"),
  ROOT("the root lies in ]0,T["),
  FEASIBILITY("Bx = c"),
  GAP("g(x(r)) - g* <= sum(r)");

  private final String statement;

  Invariant(String statement) {
    this.statement = statement;
  }

  @Override
  public String toString() {
    return statement;
  }
}
