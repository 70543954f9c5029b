package majorant.formula.doubles;

/**
 * Closes the domain where a formula meets 0·∞, as x ln x does at 0. Each part that is 0 or infinite
 * is given the power of ε that it goes as when the point is approached from a distance ε; a
 * logarithm has the order 0. A product of positive order then has the limit 0, and one of negative
 * order is infinite. A part outside its domain has the order NaN.
 */
final class EdgeLimits {
  private EdgeLimits() {}

  /** Works the steps out again, and puts limits in the place of NaN. */
  static void close(Step[] steps, int n, double[] v) {
    double[] order = new double[v.length];
    byte[] sign = new byte[v.length];
    for (int j = 0; j < n; j++) {
      order[j] = v[j] == 0 ? 1 : Double.isFinite(v[j]) ? 0 : Double.NaN;
      sign[j] = (byte) (v[j] < 0 ? -1 : 1);
    }
    for (Step step : steps) {
      int s = step.slot;
      v[s] = step.value(v);
      order[s] = v[s] != 0 && Double.isFinite(v[s]) ? 0 : step.order(v, order);
      sign[s] = (byte) (v[s] > 0 ? 1 : v[s] < 0 ? -1 : step.sign(sign));
      if (Double.isNaN(v[s]) && step instanceof Step.Times && order[s] != 0) {
        v[s] = order[s] > 0 ? 0 : order[s] < 0 ? sign[s] * Double.POSITIVE_INFINITY : Double.NaN;
      }
    }
  }
}
