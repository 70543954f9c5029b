package majorant.model;

import java.util.Arrays;

/**
 * The finite bounds of a model. Wall k is sign[k]·(x[variable[k]] − bound[k]) ≥ 0, and that
 * distance plays the part of the paper's xₖ.
 */
record Walls(int[] variable, double[] sign, double[] bound) {

  static Walls of(Form form) {
    int[] variable = new int[2 * form.n()];
    double[] sign = new double[variable.length];
    double[] bound = new double[variable.length];
    int count = 0;
    for (int k = 0; k < variable.length; k++) {
      variable[count] = k / 2;
      sign[count] = k % 2 == 0 ? 1 : -1;
      bound[count] = k % 2 == 0 ? form.lower()[k / 2] : form.upper()[k / 2];
      count += Double.isFinite(bound[count]) ? 1 : 0;
    }
    return new Walls(
        Arrays.copyOf(variable, count), Arrays.copyOf(sign, count), Arrays.copyOf(bound, count));
  }

  int count() {
    return variable.length;
  }

  double[] distances(double[] x) {
    double[] distances = new double[count()];
    for (int k = 0; k < distances.length; k++) {
      distances[k] = sign[k] * (x[variable[k]] - bound[k]);
    }
    return distances;
  }
}
