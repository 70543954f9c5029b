package majorant.verify.contract;

import majorant.verify.judge.RootQuestion;
import majorant.verify.judge.Source;
import majorant.verify.oracle.Real;
import majorant.verify.run.Check;
import majorant.verify.run.CheckHook.Trials;
import majorant.verify.run.Trial;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The minimisers of ω and ω₂. */
interface RootContract {

  @Property
  @Check(
      id = "root.value",
      source = Source.ROOT,
      section = "3.6",
      statement = "t is the minimiser of omega, in each of the four cases")
  default void rootIsTheMinimiser(@ForAll(supplier = Trials.class) Trial<RootQuestion> trial) {
    trial.requireAccepted("t");
  }

  @Property
  @Check(
      id = "root.in-domain",
      source = Source.ROOT,
      section = "3.6",
      statement = "t lies in ]0,T[ whenever the minimiser does")
  default void rootLiesInTheDomain(@ForAll(supplier = Trials.class) Trial<RootQuestion> trial) {
    requireInDomain(trial);
  }

  @Property
  @Check(
      id = "root2.value",
      source = Source.ROOT2,
      section = "3.7.1",
      statement = "t is the minimiser of omega2")
  default void secondRootIsTheMinimiser(
      @ForAll(supplier = Trials.class) Trial<RootQuestion> trial) {
    trial.requireAccepted("t");
  }

  @Property
  @Check(
      id = "root2.in-domain",
      source = Source.ROOT2,
      section = "3.7.1",
      statement = "t lies in ]0,1/norm[ whenever the minimiser does")
  default void secondRootLiesInTheDomain(
      @ForAll(supplier = Trials.class) Trial<RootQuestion> trial) {
    requireInDomain(trial);
  }

  /** An end of the domain is accepted only where the minimiser is there, up to the tolerance. */
  private static void requireInDomain(Trial<RootQuestion> trial) {
    double t = trial.number("t");
    Real limit = trial.question().limit();
    boolean inside = t > 0 && Real.of(t).isBelow(limit);
    trial.require(
        inside || trial.question().range("t").contains(t),
        "t is %s, outside ]0,%s[",
        t,
        limit.toDouble());
  }
}
