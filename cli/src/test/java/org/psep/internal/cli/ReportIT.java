package org.psep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportIT {
  @TempDir static Path folder;
  private static Browser browser;
  private static Path report;

  @BeforeAll
  static void start() throws Exception {
    if (Browser.find().isEmpty()) {
      assertThat(Boolean.getBoolean("psep.requireBrowser"))
          .as("psep.requireBrowser is set, and there is no Chromium")
          .isFalse();
      System.err.println(
          "NOTICE: the report's browser test is skipped. Put chromium on the PATH, or name it in"
              + " CHROMIUM.");
      assumeTrue(false);
    }
    report =
        run(
            "small",
            1,
            """
            distribution: [{type: beta, alpha: 2, beta: 5}, {type: arcsine, label: "<img src=x onerror=alert(1)>"}]
            discretizer: [cdf-grid, density-taylor]
            n: [5, 15, 200]
            verify: {walks: 2000}
            """);
    browser = new Browser(Browser.find().orElseThrow(), folder.resolve("profile"));
  }

  private static Path run(String name, int status, String yaml) throws IOException {
    Call.of(
            "run",
            Files.writeString(folder.resolve(name + ".yaml"), yaml),
            "figures.formats=svg",
            "--out",
            folder.resolve(name))
        .expect(status);
    // Alone, as it would arrive in a mail.
    return Files.copy(folder.resolve(name + "/report.html"), folder.resolve(name + "-report.html"));
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
      assertThat(browser.complaints).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"1366, 768", "375, 700"})
  void itOpensWithAPictureAndFitsTheScreen(int width, int height) throws Exception {
    browser.open(report, width, height);
    assertThat(
            browser
                .run(
                    "await until(() => $('.pane img').naturalWidth); return $('.pane"
                        + " img').getBoundingClientRect().top")
                .asInt())
        .isLessThan(height / 2);
    assertThat(browser.run("return document.documentElement.scrollWidth").asInt())
        .isLessThanOrEqualTo(width);
    assertThat(browser.run("return $$('section').map((s) => s.id).join()").asText())
        .isEqualTo("domains,cases,convergence,checks,comparison,warnings,config");
    browser.screenshot(Path.of("target", "report-" + width + ".png"));
  }

  @Test
  void aReaderStepsThroughNAndPutsTwoCasesSideBySide() throws Exception {
    browser.open(report, 1366, 768);
    assertThat(
            browser
                .run(
                    """
                    const shows = (pane, text) => until(() => decodeURIComponent($$('.pane img')[pane].src).includes(text));
                    await shows(0, 'n = 5,');
                    $('.pane .next').click();
                    await shows(0, 'n = 15,');
                    $$('#case-table tbody tr')[3].querySelectorAll('button')[1].click();
                    await shows(1, 'density-taylor, n = 5,');
                    const [a, b] = $$('.pane').map((pane) => pane.getBoundingClientRect());
                    return a.top === b.top && a.right <= b.left;
                    """)
                .asBoolean())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({"1366, 768", "375, 700"})
  void aStudyLeadsWithItsFiguresAndStepsThroughItsValues(int width, int height) throws Exception {
    String yaml =
        """
        parameters: {a: [0.5, 1, 2, 4]}
        distribution: {type: beta, alpha: a, beta: a}
        discretizer: exact
        metrics: [energy]
        """;
    browser.open(run("study" + width, 0, yaml), width, height);
    assertThat(browser.run("return $('#study svg').getBoundingClientRect().top").asInt())
        .isLessThan(height / 2);
    assertThat(browser.run("return $('section').textContent").asText())
        .contains("Im z", "energy Λ", "infinite", "area", "conformal radius");
    assertThat(browser.run("return document.documentElement.scrollWidth").asInt())
        .isLessThanOrEqualTo(width);
    browser.screenshot(Path.of("target", "study-" + width + ".png"));
    assertThat(
            browser.run("$('.pane .next').click(); return $('.pane output').textContent").asText())
        .isEqualTo("a = 1");
    assertThat(
            browser
                .run("return $$('#case-table tr').map((row) => row.cells[1].textContent).join()")
                .asText())
        .isEqualTo("a,0.5,1,2,4");
  }

  @Test
  void theTableSortsAndFilters() throws Exception {
    browser.open(report, 1366, 768);
    assertThat(
            browser
                .run(
                    """
                    const filter = $('#cases input');
                    filter.value = 'beta taylor';
                    filter.dispatchEvent(new Event('input'));
                    $$('#case-table th').find((th) => th.textContent === 'l1Error').click();
                    return $$('#case-table tbody tr').map((row) => row.cells[$$('#case-table th').findIndex((th) => th.textContent === 'n')].textContent).join();
                    """)
                .asText())
        .isEqualTo("200,15,5");
    assertThat(
            browser
                .run("return $('#warnings').textContent + $('#case-table').textContent")
                .asText())
        .contains("density is infinite");
  }

  @Test
  void aThousandCasesMakeASmallFileAndShowAPageOfRows() throws Exception {
    Path large =
        run(
            "large",
            0,
            "points: 8\nn: "
                + IntStream.range(3, 43).boxed().toList()
                + "\ndistribution: "
                + IntStream.rangeClosed(1, 25)
                    .mapToObj(k -> "{type: discrete, values: [0, 1, " + (k + 1) + "]}")
                    .toList());
    assertThat(Files.size(large)).isLessThan(5_000_000);
    browser.open(large, 1366, 768);
    assertThat(
            browser
                .run(
                    "return $$('#case-table tbody tr').length + ' ' + $('#cases"
                        + " output').textContent")
                .asText())
        .isEqualTo("100 1000 of 1000 rows");
  }
}
