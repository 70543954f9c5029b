package majorant.formula;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;

/** Works out an index, such as {@code n - 1}, from constants by + − * and /, exactly. */
final class WholeNumber {
  /** No index needs a fraction of more bits, nor more operations. */
  private static final int MOST = 256;

  private int operations;

  private WholeNumber() {}

  static Optional<BigInteger> of(Node node) {
    return new WholeNumber()
        .value(node)
        .filter(value -> value.getDenominator().equals(BigInteger.ONE))
        .map(BigFraction::getNumerator);
  }

  private Optional<BigFraction> value(Node node) {
    if (node instanceof Node.Constant constant) {
      return Optional.of(fraction(constant.value()));
    }
    if (!(node instanceof Node.Sum || node instanceof Node.Product)) {
      return Optional.empty();
    }
    BigFraction result = node instanceof Node.Sum ? BigFraction.ZERO : BigFraction.ONE;
    for (int k = 0; k < node.operands().size(); k++) {
      BigFraction operand = operations++ < MOST ? value(node.operands().get(k)).orElse(null) : null;
      boolean divides = node instanceof Node.Product product && product.divides(k);
      if (operand == null
          || operand.getNumerator().bitLength() + operand.getDenominator().bitLength() > MOST
          || (divides && operand.getNumerator().signum() == 0)) {
        return Optional.empty();
      }
      result =
          node instanceof Node.Sum sum
              ? result.add(operand.multiply(fraction(sum.weights().get(k))))
              : divides ? result.divide(operand) : result.multiply(operand);
    }
    return Optional.of(result);
  }

  private static BigFraction fraction(BigDecimal value) {
    BigDecimal plain = value.setScale(Math.max(value.scale(), 0));
    return new BigFraction(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()));
  }
}
