package majorant.formula;

/** How the two sides of a comparison stand to each other. */
public enum Relation {
  LESS("<"),
  AT_MOST("<="),
  EQUAL("="),
  UNEQUAL("!="),
  AT_LEAST(">="),
  GREATER(">");

  private final String symbol;

  Relation(String symbol) {
    this.symbol = symbol;
  }

  /** Returns whether it holds where left − right has this sign. */
  public boolean holds(int sign) {
    return switch (this) {
      case LESS -> sign < 0;
      case AT_MOST -> sign <= 0;
      case EQUAL -> sign == 0;
      case UNEQUAL -> sign != 0;
      case AT_LEAST -> sign >= 0;
      case GREATER -> sign > 0;
    };
  }

  @Override
  public String toString() {
    return symbol;
  }
}
