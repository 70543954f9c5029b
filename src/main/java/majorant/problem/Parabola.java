package majorant.problem;

/** The remainder of a linear or quadratic g. */
record Parabola(double curvature) implements Remainder {
  @Override
  public double value(double t) {
    return curvature * t * t / 2;
  }

  @Override
  public double slope(double t) {
    return curvature * t;
  }
}
