package majorant.barrier;

/** What a run of {@link Barrier} found. Short of the optimum, it holds the best point seen. */
public final class Result {
  private final Status status;
  private final String reason;
  private final Certificate certificate;
  private final double objective;
  private final int newtonSteps;

  Result(Status status, String reason, Certificate certificate, double objective, int newtonSteps) {
    this.status = status;
    this.reason = reason;
    this.certificate = certificate;
    this.objective = objective;
    this.newtonSteps = newtonSteps;
  }

  /** Returns why the run stopped. */
  public Status status() {
    return status;
  }

  /** Returns why the run stopped, in words. */
  public String reason() {
    return reason;
  }

  /** Returns the point, which is strictly feasible up to rounding. */
  public double[] x() {
    return certificate.x().clone();
  }

  /** Returns g(x). */
  public double objective() {
    return objective;
  }

  /** Returns the multipliers u of Bx = c, with the sign of (1): ∇g + Bᵀu − v = 0. */
  public double[] multipliers() {
    return certificate.u().clone();
  }

  /** Returns the multipliers v of x ≥ 0. */
  public double[] boundMultipliers() {
    return certificate.v().clone();
  }

  /** Returns the bound on g(x) − g* that the multipliers prove; ∞ if they prove none. */
  public double gap() {
    return certificate.gap();
  }

  /** Returns how many Newton systems were solved. */
  public int newtonSteps() {
    return newtonSteps;
  }
}
