package majorant.verify.proof.algebra;

/**
 * What a {@link Monomial} raises to a power.
 *
 * @param index a variable's place
 * @param inner a bracket's content or a function's argument; 0 for a variable
 */
public record Base(Kind kind, int index, Form inner) {

  /** The other functions of the language are written with these, powers and the exponential. */
  public enum Kind {
    VARIABLE,
    BRACKET,
    LOG,
    COSH,
    H
  }

  public static Base variable(int index) {
    return new Base(Kind.VARIABLE, index, Form.ZERO);
  }

  public static Base of(Kind kind, Form inner) {
    return new Base(kind, 0, inner);
  }

  public Form form() {
    return kind == Kind.BRACKET ? inner : Form.of(Monomial.of(this));
  }

  /** Returns the degree, which is {@link Form#NO_POLYNOMIAL} for a function that varies. */
  public int degree() {
    return switch (kind) {
      case VARIABLE -> 1;
      case BRACKET -> inner.degree();
      case LOG, COSH, H -> inner.varies() ? Form.NO_POLYNOMIAL : 0;
    };
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Base b && kind == b.kind && index == b.index && inner.equals(b.inner);
  }

  /** An enum's own hash differs from run to run, and the normal form must not. */
  @Override
  public int hashCode() {
    return (inner.hashCode() + index) * 0x9E3779B1 + kind.ordinal();
  }
}
