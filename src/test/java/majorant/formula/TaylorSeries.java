package majorant.formula;

import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;

/** Reads a tree along x + td with Commons Math, which gives the derivatives by t at 0. */
public final class TaylorSeries extends Reading<DerivativeStructure>
    implements Node.SmoothVisitor<DerivativeStructure> {
  private final double[] x;
  private final double[] d;
  private final DerivativeStructure t;

  public TaylorSeries(double[] x, double[] d, int order) {
    this.x = x.clone();
    this.d = d.clone();
    this.t = new DerivativeStructure(1, order, 0, 0);
  }

  @Override
  public DerivativeStructure constant(Node.Constant node) {
    return t.createConstant(node.value().doubleValue());
  }

  @Override
  public DerivativeStructure input(Node.Input node) {
    return t.multiply(d[node.index()]).add(x[node.index()]);
  }

  @Override
  public DerivativeStructure sum(Node.Sum node) {
    DerivativeStructure sum = t.createConstant(0);
    for (int k = 0; k < node.operands().size(); k++) {
      sum = sum.add(read(node.operands().get(k)).multiply(node.weights().get(k).doubleValue()));
    }
    return sum;
  }

  @Override
  public DerivativeStructure product(Node.Product node) {
    DerivativeStructure product = t.createConstant(1);
    for (int k = 0; k < node.operands().size(); k++) {
      DerivativeStructure factor = read(node.operands().get(k));
      product = node.divides(k) ? product.divide(factor) : product.multiply(factor);
    }
    return product;
  }

  @Override
  public DerivativeStructure power(Node.Power node) {
    DerivativeStructure base = read(node.base());
    if (node.exponent().varies()) {
      return base.pow(read(node.exponent()));
    }
    double p = read(node.exponent()).getValue();
    return p == (int) p ? base.pow((int) p) : base.pow(p);
  }

  @Override
  public DerivativeStructure call(Node.Call node) {
    DerivativeStructure u = read(node.argument());
    return switch (node.atom()) {
      case EXP -> u.exp();
      case EXPM1 -> u.expm1();
      case LOG -> u.log();
      case LOG1P -> u.log1p();
      case SQRT -> u.sqrt();
      case COSH -> u.cosh();
      case H -> u.subtract(u.log1p());
    };
  }
}
