package majorant.verify.faultless;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import majorant.barrier.Center;
import majorant.inequality.Bounds;
import majorant.inequality.LogBounds;
import majorant.problem.Objective;
import majorant.problem.Problem;
import majorant.step.Coefficients;
import majorant.verify.Runs;
import majorant.verify.contract.Implementation;
import majorant.verify.contract.Operation;
import majorant.verify.contract.Tier;
import majorant.verify.engine.judge.Case;
import majorant.verify.engine.judge.Cases;
import majorant.verify.engine.protocol.Hello;
import majorant.verify.engine.protocol.Reply;
import majorant.verify.engine.protocol.Request;
import majorant.verify.engine.real.Real;
import majorant.verify.engine.real.Reals;
import majorant.verify.method.judge.Sources;
import majorant.verify.method.oracle.Newton;
import majorant.verify.method.oracle.Radau;
import majorant.verify.method.oracle.Ray;
import majorant.verify.method.oracle.Roots;
import majorant.verify.method.oracle.Series;

/** The oracle's answers, rounded to double. For solve they are the planted optima of one seed. */
public final class RoundedOracle implements Implementation {
  private final Map<Request, Reply> optima = new HashMap<>();

  public RoundedOracle(long seed, int tries) {
    for (Tier tier : Tier.values()) {
      for (Cases questions : Runs.CASES.rows(Sources.SOLVE, Hello.of(this), seed, tier, tries)) {
        for (int i = 0; i < questions.length(); i++) {
          Case question = questions.get(i).value();
          optima.put(question.request(), new Reply(question.expected()));
        }
      }
    }
  }

  @Override
  public Optional<String> rule() {
    return Optional.of("sharp");
  }

  @Override
  public MeanAndSd moments(double[] z) {
    Series s = Series.of(z);
    return new MeanAndSd(s.mean().toDouble(), s.sd().toDouble());
  }

  @Override
  public Bounds bounds(double[] z) {
    Series s = Series.of(z);
    return new Bounds(
        s.minLower().toDouble(),
        s.minUpper().toDouble(),
        s.maxLower().toDouble(),
        s.maxUpper().toDouble());
  }

  @Override
  public LogBounds logBounds(double[] z) {
    Series s = Series.of(z);
    return new LogBounds(s.logLower().toDouble(), s.logUpper().toDouble());
  }

  @Override
  public Coefficients coefficients(double[] y) {
    Series s = Series.of(y);
    return new Coefficients(s.maxLower().toDouble(), s.minLower().toDouble(), s.limit().toDouble());
  }

  @Override
  public double root(int n, double eta, double alpha, double beta) {
    return Roots.omega(n, Real.of(eta), Real.of(alpha), Real.of(beta)).toDouble();
  }

  @Override
  public double root2(int n, double eta, double mean, double norm) {
    return Roots.omega2(n, Real.of(eta), Real.of(mean), Real.of(norm)).toDouble();
  }

  @Override
  public Thetas theta(Problem problem, double[] x, double[] r, double[] d, double t) {
    Ray.ExactThetas at = Ray.of(problem.objective(), x, r, d).thetas(Real.of(t));
    return Thetas.of(
        at.theta().toDouble(),
        at.theta1().toDouble(),
        at.theta2().toDouble(),
        at.theta3().toDouble());
  }

  @Override
  public double[] direction(Problem problem, double[] x, double[] r) {
    return Reals.toDoubles(Newton.at(problem, x, r).direction());
  }

  @Override
  public double step(Problem problem, double[] x, double[] r, double[] d) {
    Ray ray = Ray.of(problem.objective(), x, r, d);
    Real t = Radau.sharp(Reals.of(r), ray.y()).root(ray.slope().negate());
    if (problem.objective().degree() != Objective.Degree.LINEAR) {
      t = t.min(Real.ONE);
      while (ray.theta0(t).signum() >= 0) {
        t = t.over(2);
      }
    }
    return t.toDouble();
  }

  /** Newton's method in high precision, from the solver's centre moved back onto Bx = c. */
  @Override
  public double[] center(Problem problem, double[] r) {
    int n = problem.n();
    Real[] x = Reals.of(Center.of(problem, r).x());
    for (int k = 0; k < 2; k++) {
      Newton newton = Newton.at(problem, x, Reals.of(r));
      Real[] missing = Reals.minus(Reals.of(problem.c()), Reals.times(problem.b(), x));
      Real[] back =
          newton.solve(Reals.of(n + problem.m(), i -> i < n ? Real.ZERO : missing[i - n]));
      x = Reals.plus(Reals.plus(x, newton.direction()), back);
    }
    return Reals.toDoubles(x);
  }

  @Override
  public Solution solve(Problem problem, double gap) {
    Reply planted = optima.get(Request.of(Operation.SOLVE).with(problem).with("gap", gap));
    return Solution.optimal(planted.vector("x"), planted.number("objective"));
  }
}
