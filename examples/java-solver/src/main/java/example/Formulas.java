package example;

import java.util.Arrays;

/** Your own code. It knows nothing of Majorant. */
public final class Formulas {
  private Formulas() {}

  public static double mean(double[] z) {
    return Arrays.stream(z).sum() / z.length;
  }

  public static double deviation(double[] z) {
    double mean = mean(z);
    return Math.sqrt(Arrays.stream(z).map(v -> (v - mean) * (v - mean)).sum() / z.length);
  }

  /** Returns the minimiser of the majorant with one logarithm. */
  public static double step(int n, double eta, double mean, double norm) {
    double descent = n * (mean - eta);
    return descent <= 0 ? 0 : descent / (norm * norm + descent * norm);
  }
}
