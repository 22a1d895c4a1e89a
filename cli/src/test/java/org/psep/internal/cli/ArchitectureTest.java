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

  @ParameterizedTest
  @CsvSource({
    "core, core",
    "discretizers, core",
    "transforms, core",
    "constructions, core",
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
