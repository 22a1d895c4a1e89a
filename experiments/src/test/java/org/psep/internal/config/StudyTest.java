package org.psep.internal.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psep.internal.options.Catalog;
import org.psep.internal.results.Json;

/** Formulas, parameters, lists and ranges, as far as the plan. */
class StudyTest {
  private static final Catalog CATALOG = new Catalog(Catalog.onClassPath());

  @TempDir Path folder;

  private Plan plan(String yaml, String... overrides) throws IOException {
    return Planner.run(
        Files.writeString(folder.resolve("study.yaml"), yaml.replace(";", "\n")),
        List.of(overrides),
        CATALOG);
  }

  private List<String> ids(String yaml) throws IOException {
    return plan(yaml).cases().stream().map(Case::id).toList();
  }

  private List<Object> values(String yaml, String name) throws IOException {
    return plan(yaml).cases().stream().map(c -> c.parameters().get(name)).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          distribution: {type: uniform, upper: pi}                           | distribution: {type: uniform, upper: 3.141592653589793}
          distribution: {type: binomial, trials: 100*0.07, p: 1/4};n: 2^3    | distribution: {type: binomial, trials: 7, p: 0.25};n: 8
          distribution: {type: beta, alpha: [1, 2], beta: 3}                 | distribution: [{type: beta, alpha: 1, beta: 3}, {type: beta, alpha: 2, beta: 3}]
          parameters: {a: [1, 2], b: 2*a};distribution: {type: beta, alpha: a, beta: b} | distribution: [{type: beta, alpha: 1, beta: 2}, {type: beta, alpha: 2, beta: 4}]
          distribution: {type: beta, alpha: 1, beta: n, affine: {scale: n}};n: [2, 4] | cases: [{distribution: {type: beta, alpha: 1, beta: 2, affine: {scale: 2}}, n: 2}, {distribution: {type: beta, alpha: 1, beta: 4, affine: {scale: 4}}, n: 4}]
          parameters: {a: 2};distribution: {type: formula, density: x^a, lower: 0, upper: a} | distribution: {type: formula, density: x^2, lower: 0, upper: 2}
          parameters: {b: [1, inf]};distribution: {type: normal, within: [0, b]} | distribution: [{type: normal, within: [0, 1]}, {type: normal, within: [0, .inf]}]
          parameters: {auto: 3};distribution: {type: normal, sd: auto};discretizer: {level: [auto, 2]} | distribution: {type: normal, sd: 3};discretizer: [truncation, {type: truncation, level: 2}]
          distribution: uniform;n: {from: 1, to: 4, count: 9, spacing: log}  | distribution: uniform;n: [1, 2, 3, 4]
          parameters: {k: [1, 2], h: 1/n};distribution: {type: uniform, upper: h};n: 2*k | cases: [{distribution: {type: uniform, upper: 0.5}, n: 2}, {distribution: {type: uniform, upper: 0.25}, n: 4}]
          """)
  void anIdDependsOnTheResolvedValuesAlone(String study, String spelledOut) throws IOException {
    assertThat(ids(study)).isEqualTo(ids(spelledOut));
  }

  @Test
  void seedsThatMakeNoCasesOfTheirOwnGetAWarning() throws IOException {
    String seeds = "parameters: {s: [1, 2]};distribution: uniform;";
    Plan dropped = plan(seeds + "verify: {seed: s}");
    assertThat(dropped.cases()).hasSize(1);
    assertThat(dropped.warnings()).singleElement().asString().contains("verify is no axis");
    Plan kept = plan(seeds + "cases: [{verify: {seed: s}}]");
    assertThat(kept.cases()).hasSize(2);
    assertThat(kept.warnings()).isEmpty();
  }

  @Test
  void aRangeHitsItsEndsAndRoundsItsInnerPoints() throws IOException {
    assertThat(
            values(
                "distribution: {type: normal, mean: {from: -0.3, to: 0.6, count: 4}}",
                "distribution.mean"))
        .containsExactly(-0.3, 0.0, 0.3, 0.6);
    assertThat(
            values(
                "distribution: {type: normal, sd: {from: 1e-3, to: 1e3, count: 7, spacing: log}}",
                "distribution.sd"))
        .containsExactly(1e-3, 1e-2, 0.1, 1.0, 10.0, 100.0, 1e3);
    assertThat(
            values(
                "parameters: {s: {from: 1/3, to: pi, count: 3}};distribution: {type: normal, sd:"
                    + " s}",
                "s"))
        .containsExactly(1 / 3.0, 1.73746299346156, Math.PI);
  }

  @Test
  void parametersAreTheOutermostAxesInTheOrderWritten() throws IOException {
    Plan plan =
        plan(
            "parameters: {b: [5, 6], a: [1, 2]};distribution: {type: mixture, components: [uniform,"
                + " {type: beta, alpha: a, beta: b, affine: {shift: [0, 9]}}]};n: 3");
    assertThat(plan.cases().stream().map(c -> List.copyOf(c.parameters().values())).limit(5))
        .containsExactly(
            List.of(5.0, 1.0, 0.0),
            List.of(5.0, 1.0, 9.0),
            List.of(5.0, 2.0, 0.0),
            List.of(5.0, 2.0, 9.0),
            List.of(6.0, 1.0, 0.0));
    assertThat(plan.settings().get(3).position())
        .containsExactly(
            Map.entry("b", 0),
            Map.entry("a", 1),
            Map.entry("distribution.components[2].affine.shift", 1));
  }

  @Test
  void casesThatResolveAlikeRunOnce() throws IOException {
    Plan plan =
        plan("parameters: {a: [-1, 1, 2]};distribution: [{type: normal, sd: a^2}, uniform]");
    assertThat(plan.cases()).hasSize(3);
    assertThat(plan.cases().get(1).parameters()).isEmpty();
    assertThat(plan.warnings()).isEmpty();
  }

  @Test
  void anExactCaseHasOnlyTheSizesThatAFormulaUses() throws IOException {
    Plan plan =
        plan(
            "distribution: [uniform, {type: beta, alpha: 1, beta: n}];discretizer: exact;n: [2,"
                + " 3];transform: [fft, multipole]");
    assertThat(plan.cases()).allMatch(Case::isExact).extracting(Case::n).containsExactly(0, 2, 3);
  }

  @Test
  void aParameterReachesIntoAFormulaWhateverItsSign() throws IOException {
    List<Case> cases =
        plan("parameters: {a: [-0.5, 2]};distribution: {type: formula, density: 2e-a+x^a-2e+a,"
                + " lower: 0, upper: 1}")
            .cases();
    assertThat(cases.get(0).distribution().value().mean()).isCloseTo(1 / 3.0, within(1e-12));
    assertThat(cases.get(1).distribution().value().mean()).isCloseTo(3 / 4.0, within(1e-12));
  }

  @Test
  void whatASweepDoesNotChangeIsCreatedOnce() throws IOException {
    List<Case> cases =
        plan("parameters: {a: [1, 2]};distribution: {type: formula, density:"
                + " exp(-x^4)};discretizer: {type: truncation, level: a}")
            .cases();
    assertThat(cases.get(0).distribution().value()).isSameAs(cases.get(1).distribution().value());
    cases =
        plan("distribution: {type: formula, density: exp(-x^4), affine: {shift: [0, 1]}}").cases();
    assertThat(cases.get(0).distribution().notes()).isSameAs(cases.get(1).distribution().notes());
  }

  @Test
  void anOverrideSetsAParameter() throws IOException {
    assertThat(
            plan(
                    "parameters: {a: [1, 2]};distribution: {type: normal, sd: a}",
                    "parameters.a={from: 3, to: 5, count: 3}")
                .cases())
        .extracting(c -> c.parameters().get("a"))
        .containsExactly(3.0, 4.0, 5.0);
    assertThat(
            plan(
                    "parameters: {a: {from: 1, to: 2, count: 9}};distribution: {type: normal, sd:"
                        + " a}",
                    "parameters.a.count=2")
                .cases())
        .hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "parameters: {a: {from: 0.5, to: 8, count: 3, spacing: log}, c: 2};distribution: {type:"
            + " beta, alpha: a, beta: c*a};discretizer: [exact, histogram];n: {from: 2, to: 4,"
            + " count: 2}",
        "distribution: {type: normal, within: [0, 1], sd: [1, 2]};discretizer: {placement:"
            + " mean};points: 10*n;verify: {walks: 100*n};n: [2, 3]",
        "parameters: {b: [1, inf]};distribution: [uniform, {type: normal, within: [0, b]}]",
        "distribution: {type: formula, quantile: u^a};cases: [{parameters: {a: [1, 2]}},"
            + " {parameters: {a: 3}, n: 7}]",
        "distribution: {type: discrete, values: [0, n]};reference: {type: uniform, upper: [2,"
            + " 3]};metrics: area"
      })
  void theSavedConfigGivesTheSameStudyAndFitsTheSchema(String yaml) throws IOException {
    Plan plan = plan(yaml);
    String saved = Json.yaml(plan.config(), folder);
    Plan again = plan(saved);
    assertThat(again.cases())
        .extracting(Case::id)
        .isEqualTo(plan.cases().stream().map(Case::id).toList());
    assertThat(again.cases())
        .extracting(Case::parameters)
        .isEqualTo(plan.cases().stream().map(Case::parameters).toList());
    assertThat(again.cases())
        .extracting(Case::verify)
        .isEqualTo(plan.cases().stream().map(Case::verify).toList());
    for (String text : List.of(saved, yaml.replace(';', '\n'))) {
      assertThat(
              SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                  .getSchema(new ObjectMapper().readTree(Schema.of(CATALOG)))
                  .validate(new YAMLMapper().readTree(text.replace(".inf", "inf"))))
          .as(text)
          .isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          parameters: {a: [1, 2]};distribution: {type: normal, sd: b}           | :2:34: distribution.sd: "b" is not a number. As a formula: unknown name "b"
          parameters: {a: [1, 2]};distribution: {type: formula, density: x^aa}  | :2:40: distribution.density: unknown name "aa" at character 3. Did you mean "a"?
          parameters: {a: [2, 1]};distribution: {type: normal, sd: a-1}         | :2:34: distribution.sd: 0 is out of range: it must be a number above 0. (at a = 1)
          distribution: {type: uniform, upper: [3, -2]}                         | (at distribution.upper = -2)
          distribution: {type: binomial, p: 0.5, trials: n/2};n: [2, 3]         | "1.5" is not a whole number
          distribution: {type: binomial, p: 0.5, trials: n/2};n: [2, 3]         | (at n = 3)
          parameters: {a: [1, -1]};distribution: {type: normal, sd: sqrt(a)}    | "sqrt(a)" has no real value. (at a = -1)
          parameters: {a: 1, b: 2};distribution: {type: normal, sd: a}          | :1:23: parameters.b: nothing uses this parameter
          parameters: {x: 1};distribution: normal                               | "x" cannot name a parameter
          parameters: {gamma: 1};distribution: normal                           | "gamma" cannot name a parameter
          distribution: {type: normal, sd: {from: 1, to: 2}}                    | distribution.sd.count: a range needs one number
          distribution: {type: normal, sd: {from: 1, to: 2, count: 1}}          | at least 2
          distribution: {type: normal, sd: {from: 1, to: 2, step: 1}}           | distribution.sd.step: unknown key
          distribution: {type: normal, mean: {from: 0, to: 2, count: 3, spacing: log}} | :1:36: distribution.mean: a range from 0 to 2 needs finite ends of one sign
          distribution: {type: normal, sd: []}                                  | the list is empty
          distribution: {type: normal, within: [0, [1, 2]]}                     | distribution.within[2]: expected a number
          distribution: normal;n: 2*n                                           | n cannot depend on itself
          distribution: normal;points: [10, 20]                                 | points: expected a whole number
          parameters: {a: {from: 1, to: 2, count: 1e12}};distribution: {type: normal, sd: a} | 1,000,000,000,000 cases, more than the limit
          distribution: {type: normal, sd: {from: 1, to: 2, count: 400}, mean: {from: 1, to: 2, count: 400}} | 160,000 cases
          """)
  void aFaultSaysWhereAndAtWhichValues(String yaml, String message) {
    assertThatThrownBy(() -> plan(yaml)).hasMessageContaining(message);
  }
}
