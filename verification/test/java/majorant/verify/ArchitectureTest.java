package majorant.verify;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Set;
import majorant.formula.Atom;
import majorant.internal.ObjectiveKind;
import majorant.model.Solver;
import majorant.problem.Problem;
import majorant.problem.internal.Formulas;
import majorant.problem.internal.ObjectiveTerms;
import majorant.verify.contract.MajorantContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What may depend on what. */
class ArchitectureTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .importUrl(Problem.class.getProtectionDomain().getCodeSource().getLocation());

  private static final String[] ORACLE = {
    "majorant.verify.method.oracle", "majorant.verify.engine.real"
  };

  @Test
  void solverKnowsNothingOfTheSuiteOrItsLibraries() {
    noClasses()
        .that()
        .resideOutsideOfPackage("majorant.verify..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "majorant.verify..",
            "net.jqwik..",
            "org.junit..",
            "org.assertj..",
            "picocli..",
            "me.tongfei..",
            "org.jfree..",
            "ch.obermuhlner..",
            "org.apache.batik..")
        .check(MAIN);
  }

  @Test
  void oracleSharesOnlyDataTypesWithTheSolver() {
    noClasses()
        .that()
        .resideInAnyPackage(ORACLE)
        .should()
        .dependOnClassesThat(
            resideInAPackage("majorant..")
                .and(not(resideInAnyPackage("majorant.problem", "majorant.formula")))
                .and(
                    not(
                        JavaClass.Predicates.belongToAnyOf(
                            ObjectiveKind.class, ObjectiveTerms.class, Formulas.class)))
                .and(not(resideInAnyPackage(ORACLE))))
        .check(MAIN);
    Set<String> arithmetic =
        Set.of("value", "gradient", "hessian", "remainder", "times", "transposeTimes", "residual");
    noClasses()
        .that()
        .resideInAnyPackage(ORACLE)
        .should()
        .callMethodWhere(
            DescribedPredicate.<JavaMethodCall>describe(
                "it is the solver's arithmetic",
                call ->
                    (call.getTargetOwner().getPackageName().equals("majorant.problem")
                            || call.getTargetOwner().isEquivalentTo(Atom.class))
                        && arithmetic.contains(call.getName())))
        .check(MAIN);
  }

  @Test
  void coreKnowsNothingOfFilesPresolveOrSparsity() {
    noClasses()
        .that()
        .resideInAnyPackage("majorant.inequality", "majorant.step", "majorant.barrier")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "majorant.io..",
            "majorant.model..",
            "majorant.sparse",
            "java.nio..",
            "com.fasterxml..",
            "edu.emory..")
        .check(MAIN);
  }

  /** Each package of the suite may use only those before it. */
  private static final List<String> LAYERS =
      List.of(
          "engine.report",
          "engine.real",
          "proof.exact",
          "proof.algebra",
          "proof.curvature",
          "proof.term",
          "proof.kernel",
          "proof.search.lifting",
          "proof.search.simplex",
          "proof.search.refine",
          "proof.search.path",
          "proof.search",
          "proof.search.repair",
          "proof.search.dent",
          "proof",
          "contract",
          "engine.shrink",
          "engine.generate",
          "engine.protocol",
          "engine.judge",
          "engine.assertion",
          "engine.check",
          "engine.finding",
          "engine.run",
          "engine.output",
          "method.oracle",
          "method.term",
          "method.generate",
          "method.generate.planted",
          "method.generate.shrink",
          "method.judge",
          "method.builtin",
          "method.cause",
          "method.hunt.loss",
          "method.hunt.space",
          "method.hunt",
          "method.audit",
          "method.paper",
          "method.vectors",
          "method.claim.run",
          "method.claim",
          "method.review.reading",
          "method.review.sheet",
          "method.review.search",
          "method.review.claim",
          "method.review.accuracy",
          "method.review",
          "model.solve",
          "model.answer",
          "model.certify",
          "model.profile",
          "model.shrink",
          "model.generate",
          "model.judge",
          "model.reduce",
          "prove",
          "property",
          "suite",
          "cli");

  /** The API pins it beside Operation and Tier, although it stands on all the properties. */
  private static final DescribedPredicate<JavaClass> PINNED = equivalentTo(MajorantContract.class);

  @ParameterizedTest
  @CsvSource({
    "method, model",
    "model, method",
    "engine, method",
    "engine, model",
    "proof, method",
    "proof, model"
  })
  void neitherWingUsesTheOtherAndNothingBeneathUsesEither(String user, String wing) {
    noClasses()
        .that(resideInAPackage("majorant.verify." + user + ".."))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("majorant.verify." + wing + "..")
        .check(MAIN);
  }

  @Test
  void eachPackageOfTheSuiteUsesOnlyThoseBeneathIt() {
    assertThat(
            MAIN.stream()
                .filter(not(PINNED))
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream()))
        .isNotEmpty()
        .noneMatch(use -> layer(use.getTargetClass()) > layer(use.getOriginClass()));
    assertThat(MAIN.stream().map(JavaClass::getPackageName).distinct())
        .filteredOn(name -> name.startsWith("majorant.verify."))
        .allMatch(name -> LAYERS.contains(name.substring("majorant.verify.".length())));
  }

  /** Returns −1 for a class outside the suite. */
  private static int layer(JavaClass type) {
    String name = type.getBaseComponentType().getPackageName();
    return name.startsWith("majorant.verify.")
        ? LAYERS.indexOf(name.substring("majorant.verify.".length()))
        : -1;
  }

  @Test
  void noPackagesFormACycle() {
    slices()
        .matching("majorant.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(PINNED, DescribedPredicate.alwaysTrue())
        .check(MAIN);
  }

  @Test
  void kernelRestsOnNoSearchAndNoSolver() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "majorant.verify.proof.kernel",
            "majorant.verify.proof.term",
            "majorant.verify.proof.curvature",
            "majorant.verify.proof.algebra",
            "majorant.verify.proof.exact",
            "majorant.exact")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                    "majorant.verify.proof.search..",
                    "majorant.barrier",
                    "majorant.model.internal..")
                .or(equivalentTo(Solver.class)))
        .check(MAIN);
  }

  @Test
  void noTwoFilesShareAName() {
    assertThat(
            MAIN.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }
}
