package org.psep.internal.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.psep");

  private static String module(JavaClass type) {
    return Pattern.compile("(\\w+)/target/")
        .matcher(type.getSource().orElseThrow().getUri().toString())
        .results()
        .reduce((a, b) -> b)
        .orElseThrow()
        .group(1);
  }

  private static Stream<String> usedBy(String module) {
    return ALL.stream()
        .filter(type -> module(type).equals(module))
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
        .map(use -> use.getTargetClass().getBaseComponentType().getName())
        .distinct();
  }

  @ParameterizedTest
  @CsvSource({
    "core, core",
    "discretizers, core",
    "transforms, core",
    "constructions, core",
    "shapes, core",
    "testkit, core",
    "analysis, core",
    "figures, core|analysis",
    "experiments, core|analysis|figures",
    "cli, core|analysis|figures|experiments"
  })
  void aModuleUsesOnlyThoseBelowIt(String module, String allowed) {
    List<JavaClass> own = ALL.stream().filter(type -> module(type).equals(module)).toList();
    assertThat(own).isNotEmpty();
    assertThat(
            own.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .map(use -> use.getTargetClass().getBaseComponentType())
                .filter(type -> ALL.contain(type.getName()))
                .map(ArchitectureTest::module)
                .distinct())
        .allMatch(used -> used.matches(module + "|" + allowed));
  }

  @Test
  void guiceStaysInTheWiringAndJacksonOutOfTheMathematics() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..solver", "..run")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google.inject..")
        .check(ALL);
    assertThat(
            ALL.stream()
                .filter(
                    type ->
                        type.getDirectDependenciesFromSelf().stream()
                            .anyMatch(
                                use -> use.getTargetClass().getName().startsWith("com.fasterxml")))
                .map(ArchitectureTest::module))
        .containsOnly("experiments");
  }

  /** Beyond the JDK and the annotations of nullness. */
  @ParameterizedTest
  @CsvSource({
    "analysis,"
        + " (org.apache.commons.(math3|numbers|rng|statistics)|org.(ejml|tinfour|locationtech.jts)).*",

    // The regression fits a sweep's order of convergence.
    "experiments,"
        + " (com.google.inject|jakarta.inject|com.fasterxml|org.snakeyaml|org.yaml).*|.*math3.stat.regression.*"
  })
  void aModuleUsesOnlyTheLibrariesOfItsJob(String module, String libraries) {
    assertThat(
            usedBy(module)
                .filter(name -> !name.matches("[a-z]+|(javax?|org.psep|org.jspecify)\\..*")))
        .isNotEmpty()
        .allMatch(name -> name.matches(libraries));
  }

  /**
   * The layers keep configs and cases from them. A figure is written to the one file it is given.
   */
  @Test
  void analysisAndFiguresKnowNoFolder() {
    assertThat(usedBy("analysis"))
        .noneMatch(name -> name.matches("java.nio.file.*|java.io.File.*"));
    assertThat(
            ALL.stream()
                .filter(type -> module(type).equals("figures"))
                .flatMap(type -> type.getCodeUnitAccessesFromSelf().stream())
                .filter(
                    call -> call.getTargetOwner().getName().matches("java.(nio.file|io).File.*"))
                .map(call -> call.getOriginOwner().getSimpleName() + " " + call.getName()))
        .containsOnly("DomainFigure write");
  }

  @Test
  void experimentsDrawsNothingItself() {
    assertThat(usedBy("experiments")).noneMatch(name -> name.matches("(java.awt|javax.imageio).*"));
  }

  /** Without the instruction, the JDK computes it in BigDecimal. */
  @Test
  void noScalarCodeNeedsAFusedMultiplyAdd() {
    noClasses()
        .should()
        .callMethod(Math.class, "fma", double.class, double.class, double.class)
        .check(ALL);
  }

  @Test
  void packagesHaveNoCycle() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(ALL);
  }

  @Test
  void theApiShowsNoInternalOrLibraryType() {
    assertThat(
            ALL.stream()
                .filter(
                    type ->
                        !type.getPackageName().contains(".internal")
                            && type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getMembers().stream())
                .filter(
                    member ->
                        member.getModifiers().contains(JavaModifier.PUBLIC)
                            || member.getModifiers().contains(JavaModifier.PROTECTED))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                .map(JavaClass::getName))
        .isNotEmpty()
        .allMatch(name -> name.matches("[a-z]+|java\\..*|org\\.psep\\.(?!internal).*"));
  }
}
