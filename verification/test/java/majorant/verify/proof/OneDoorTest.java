package majorant.verify.proof;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.constructors;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import majorant.exact.ExactModel;
import majorant.verify.proof.kernel.Kernel;
import majorant.verify.proof.kernel.Proof;
import org.junit.jupiter.api.Test;

/** Nothing but the kernel can make a proof, or a settlement that counts as proved. */
class OneDoorTest {
  private static final String MAIN =
      Kernel.class.getProtectionDomain().getCodeSource().getLocation().getPath();
  private static final JavaClasses PROOFS =
      new ClassFileImporter()
          .withImportOption(location -> location.contains(MAIN))
          .importPackagesOf(Prover.class);

  private static Stream<JavaCodeUnit> codeIn(String packageName) {
    return PROOFS.stream()
        .filter(type -> type.getPackageName().startsWith(packageName))
        .flatMap(type -> type.getCodeUnits().stream());
  }

  @Test
  void onlyTheDoorHandsOutAProof() {
    constructors()
        .that()
        .areDeclaredInClassesThat()
        .implement(Proof.class)
        .should()
        .bePrivate()
        .check(PROOFS);
    constructors().that().areDeclaredIn(Kernel.Claim.class).should().bePrivate().check(PROOFS);
    assertThat(
            codeIn(Kernel.class.getPackageName())
                .filter(code -> code.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(code -> !code.getRawReturnType().isEquivalentTo(Kernel.Claim.class))
                .filter(
                    code ->
                        code.getReturnType().getAllInvolvedRawTypes().stream()
                            .anyMatch(type -> type.isAssignableTo(Proof.class)))
                .map(code -> code.getOwner().getSimpleName() + "." + code.getName()))
        .containsOnly("Kernel.check");
  }

  @Test
  void onlyTheKernelSaysThatASettlementIsProved() {
    assertThat(
            codeIn(Settlement.class.getPackageName())
                .filter(code -> code.getName().equals("isProved"))
                .filter(code -> !code.getModifiers().contains(JavaModifier.BRIDGE))
                .map(code -> code.getOwner().getSimpleName()))
        .containsExactlyInAnyOrder("Settlement", "Witnessed", "Repaired", "Unsettled");
    classes()
        .that()
        .belongToAnyOf(Witnessed.class)
        .should()
        .callMethod(Kernel.class, "settles", Proof.class, ExactModel.class)
        .check(PROOFS);
  }

  /** A search that could make a model could pass a repaired problem off as the file's. */
  @Test
  void noSearchMakesAModel() {
    JavaClass prover = PROOFS.get(Prover.class);
    assertThat(
            Stream.concat(codeIn("majorant.verify.proof.search"), prover.getCodeUnits().stream())
                .flatMap(code -> code.getCallsFromSelf().stream())
                .filter(
                    call ->
                        call.getTarget().getRawReturnType().isEquivalentTo(ExactModel.class)
                            || (call.getTargetOwner().isEquivalentTo(ExactModel.class)
                                && call.getName().equals("<init>"))))
        .isEmpty();
  }
}
