package majorant.formula;

/** Reads a tree in doubles in the plainest way, for the tests to compare with. */
public final class AsWritten extends Reading<Double> {
  private final double[] inputs;

  public AsWritten(double... inputs) {
    this.inputs = inputs.clone();
  }

  @Override
  public Double constant(Node.Constant node) {
    return node.value().doubleValue();
  }

  @Override
  public Double input(Node.Input node) {
    return inputs[node.index()];
  }

  @Override
  public Double sum(Node.Sum node) {
    double sum = 0;
    for (int k = 0; k < node.operands().size(); k++) {
      sum += node.weights().get(k).doubleValue() * read(node.operands().get(k));
    }
    return sum;
  }

  @Override
  public Double product(Node.Product node) {
    double product = 1;
    for (int k = 0; k < node.operands().size(); k++) {
      double factor = read(node.operands().get(k));
      product = node.divides(k) ? product / factor : product * factor;
    }
    return product;
  }

  @Override
  public Double power(Node.Power node) {
    return Math.pow(read(node.base()), read(node.exponent()));
  }

  @Override
  public Double call(Node.Call node) {
    return node.atom().value(read(node.argument()));
  }

  @Override
  public Double abs(Node.Abs node) {
    return Math.abs(read(node.argument()));
  }

  @Override
  public Double extreme(Node.Extreme node) {
    return node.operands().stream()
        .map(this::read)
        .reduce(node.greatest() ? Math::max : Math::min)
        .orElseThrow();
  }

  @Override
  public Double choice(Node.Choice node) {
    boolean holds =
        node.condition().stream()
            .allMatch(c -> c.relation().holds((int) Math.signum(read(c.left()) - read(c.right()))));
    return read(holds ? node.then() : node.otherwise());
  }

  @Override
  public Double infinity(Node.Infinity node) {
    return Double.POSITIVE_INFINITY;
  }
}
