package org.equipath.cli.internal;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.Arrays;
import java.util.List;
import org.equipath.analysis.AnalysisOptions;
import org.equipath.analysis.internal.steps.Loading;
import org.equipath.path.PathIterator;
import org.equipath.path.PathTracer;
import org.equipath.path.internal.Tracing;
import org.equipath.problem.Evaluation;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.equipath");

  private static String[] packages(String... names) {
    return Arrays.stream(names).map(name -> "org.equipath." + name + "..").toArray(String[]::new);
  }

  @Test
  void dataFlowsOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("problem")
        .definedBy(packages("problem"))
        .layer("model")
        .definedBy(packages("model", "element", "material"))
        .layer("elements")
        .definedBy(packages("elements", "materials"))
        .layer("solvers")
        .definedBy(packages("linear", "eigen", "equilibrium", "path", "buckling", "diagram"))
        .layer("analysis")
        .definedBy(packages("analysis"))
        .layer("io")
        .definedBy(packages("io"))
        .layer("benchmarks")
        .definedBy(packages("benchmarks"))
        .layer("cli")
        .definedBy(packages("cli"))
        .whereLayer("problem")
        .mayNotAccessAnyLayer()
        .whereLayer("model")
        .mayOnlyAccessLayers("problem")
        .whereLayer("elements")
        .mayOnlyAccessLayers("problem", "model")
        .whereLayer("solvers")
        .mayOnlyAccessLayers("problem")
        .whereLayer("analysis")
        .mayOnlyAccessLayers("problem", "model", "solvers")
        .whereLayer("io")
        .mayOnlyBeAccessedByLayers("benchmarks", "cli")
        .whereLayer("benchmarks")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(CLASSES);
  }

  @Test
  void readingAndWritingSolveNothing() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("io"))
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                    packages(
                        "linear",
                        "equilibrium",
                        "buckling",
                        "analysis.internal.procedures",
                        "path.internal.stepping",
                        "path.internal.presets"))
                .or(
                    belongToAnyOf(
                        PathTracer.class,
                        PathIterator.class,
                        Tracing.class,
                        Loading.class,
                        AnalysisOptions.class,
                        Evaluation.class)))
        .check(CLASSES);
  }

  @Test
  void internalPackagesFormNoCycle() {
    slices()
        .assignedFrom(
            new SliceAssignment() {
              @Override
              public SliceIdentifier getIdentifierOf(JavaClass type) {
                return type.getPackageName().contains(".internal")
                    ? SliceIdentifier.of(type.getPackageName())
                    : SliceIdentifier.ignore();
              }

              @Override
              public String getDescription() {
                return "each internal package";
              }
            })
        .should()
        .beFreeOfCycles()
        .check(CLASSES);
  }

  private static void assertIndependent(String[] users, String... used) {
    noClasses()
        .that()
        .resideInAnyPackage(users)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(used))
        .check(CLASSES);
  }

  @Test
  void equilibriumKnowsNothingOfPathsAndTheEigensolverNothingOfEither() {
    assertIndependent(packages("equilibrium"), "path", "buckling", "diagram");
    assertIndependent(packages("eigen"), "equilibrium", "path", "buckling", "diagram");
  }

  @Test
  void readingUsesOfTheElementsOnlyTheirApiAndTheStructure() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("io"))
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(packages("elements.internal", "materials.internal"))
                .and(resideOutsideOfPackages(packages("elements.internal.structure"))))
        .check(CLASSES);
  }

  /**
   * The parts see no settings, the loop sees no particular guard or locator, and none sees a name.
   */
  @Test
  void onlyThePresetsKnowTheMethodsApart() {
    assertIndependent(
        packages(
            "path.internal.points",
            "path.internal.strategies",
            "path.internal.stepping",
            "path.internal.start",
            "path.internal.guards",
            "path.internal.events",
            "path.internal.policies"),
        "path.internal.presets");
    assertIndependent(
        new String[] {Tracing.class.getPackageName()},
        "path.internal.guards",
        "path.internal.events");
    JavaClass measure = CLASSES.get("org.equipath.path.internal.presets.Measure");
    assertThat(measure.getModifiers()).doesNotContain(JavaModifier.PUBLIC);
    assertThat(measure.getDirectDependenciesToSelf())
        .isNotEmpty()
        .allMatch(use -> use.getOriginClass().getPackage().equals(measure.getPackage()));
  }

  @Test
  void noFieldIsAWayAroundTheMethods() {
    fields()
        .that()
        .areNotFinal()
        .and()
        .areDeclaredInClassesThat()
        .resideOutsideOfPackages("..jmh_generated..")
        .and()
        .areNotAnnotatedWith("org.openjdk.jmh.annotations.Param")
        .should()
        .notBePublic()
        .check(CLASSES);
  }

  @Test
  void theCommandLineUsesOnlyWhatAnyProgramCan() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("cli"))
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.equipath..internal..")
                .and(resideOutsideOfPackages(packages("cli"))))
        .check(CLASSES);
  }

  @Test
  void theLibraryLeavesLoggingToItsUser() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages("cli", "benchmarks"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("ch.qos.logback..")
        .check(CLASSES);
  }

  @Test
  void noPublicSignatureShowsAnInternalType() {
    List<JavaClass> published =
        CLASSES.stream()
            .filter(
                type ->
                    !type.getPackageName().contains(".internal")
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
            .toList();

    assertThat(
            published.stream()
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)))
        .isNotEmpty()
        .noneMatch(
            member ->
                member.getAllInvolvedRawTypes().stream()
                    .anyMatch(resideInAPackage("org.equipath..internal..")));
  }
}
