package org.psep.internal.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psep.internal.brownian.Verification;
import org.psep.internal.config.Case;
import org.psep.internal.messages.Text;
import org.psep.internal.options.Catalog;
import org.psep.internal.results.CaseResult;
import org.psep.internal.results.Notice;
import org.psep.internal.results.Results;
import org.psep.internal.results.Sweep;
import org.psep.internal.results.Version;

/**
 * The report of a run. Its tables are plain HTML; a script adds sorting, filters and the viewer.
 */
public final class Report {
  private static final int MOST_IDS = 20;
  private static final int OPEN_STUDIES = 2;
  private static final int MOST_CONFIG = 200_000;

  private final Results results;
  private final Gallery gallery;
  private final Html html;
  private final CaseTable table;

  private Report(Results results, Gallery gallery, Html html) {
    this.results = results;
    this.gallery = gallery;
    this.html = html;
    table = new CaseTable(results);
  }

  /** Writes the report, with the section of an earlier comparison if that is not empty. */
  public static void write(
      Results results, Gallery gallery, String config, String comparison, OutputStream out)
      throws IOException {
    Html html = new Html(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
    Report report = new Report(results, gallery, html);
    long checked =
        results.cases().stream().filter(result -> result.findings().verification() != null).count();
    html.begin(
        results.plan().name(),
        Text.count(results.cases().size(), "case")
            + ", "
            + results.failed().size()
            + " failed. "
            + (checked == 0
                ? "None was checked with Brownian motion."
                : "Brownian motion checked "
                    + checked
                    + " and rejected "
                    + results.rejected().size()
                    + "."),
        Stream.of(
                "Study",
                "Domains",
                "Cases",
                "Convergence",
                "Checks",
                "Comparison",
                "Warnings",
                "Config")
            .skip(gallery.studies().isEmpty() ? 1 : 0)
            .toList());
    report.study();
    report.domains();
    report.cases();
    report.convergence();
    report.checks(checked);
    html.raw(ComparisonSection.orPlaceholder(comparison, report.isExact()));
    report.warnings();
    html.section("config", "Config and versions");
    configAndVersions(html, config, results.providers());
    html.raw("</section>\n").end();
  }

  private boolean isExact() {
    return results.plan().cases().stream().allMatch(Case::isExact);
  }

  private void study() throws IOException {
    if (gallery.studies().isEmpty()) {
      return;
    }
    html.section("study", "Study");
    for (String omission : gallery.omissions()) {
      html.element("p", omission);
    }
    for (int i = 0; i < gallery.studies().size(); i++) {
      Gallery.Study study = gallery.studies().get(i);
      boolean folded = i >= OPEN_STUDIES;
      html.raw(folded ? "<details>" : "").element(folded ? "summary" : "h3", study.heading());
      html.allFigures(study.pictures(), i == 0);
      html.raw(folded ? "</details>\n" : "");
    }
    html.raw("</section>\n");
  }

  private void domains() throws IOException {
    html.section("domains", "Domains");
    if (gallery.cases().isEmpty()) {
      html.element(
              "p",
              results.failed().size() == results.cases().size()
                  ? "Every case failed: see the warnings and failures."
                  : "This run drew no figures.")
          .raw("</section>\n");
      return;
    }
    html.raw("<div id=\"viewer\" hidden></div>\n");
    html.element(
        "p",
        "Brownian motion starts at the dot and leaves the shaded domain with its real part"
            + (isExact()
                ? " distributed as μ."
                : " distributed as μₙ. The dashed orange line is the exact boundary for μ.")
            + " A slit that reaches the frame runs on beyond it.");
    if (results.plan().cases().stream()
        .anyMatch(c -> c.distribution().value().exit().isPresent())) {
      html.element(
          "p",
          "The figure of an exit law also shows its shape in grey, moved vertically onto the start,"
              + " and Steiner's symmetrization of it in short black dashes. Gross's exact domain is"
              + " the shape's Brownian symmetrization.");
    }
    if (gallery.cases().size() == Gallery.MOST_CASES
        || results.sweeps().size() > Gallery.MOST_SWEEPS) {
      html.element(
          "p",
          "This file holds the pictures of at most "
              + Gallery.MOST_CASES
              + " cases and "
              + Gallery.MOST_SWEEPS
              + " sweeps. The rest that were drawn are in the figures folder.");
    }
    List<Picture> first =
        results.cases().stream()
            .map(result -> gallery.cases().get(result.spec().id()))
            .filter(Objects::nonNull)
            .map(all -> all.get(0))
            .limit(24)
            .toList();
    if (!gallery.panels().isEmpty()) {
      html.figures(gallery.panels(), true);
    } else if (gallery.studies().isEmpty()) {
      // The viewer shows one or two cases in full.
      html.raw(first.size() <= 2 ? "<noscript>" : "").figures(first, false);
      html.raw(first.size() <= 2 ? "</noscript>" : "");
    }
    if (!gallery.fields().isEmpty()) {
      html.element("h3", "Fields")
          .element("p", "Functions on the domain that a metric returns, such as the ground state.")
          .figures(gallery.fields(), false);
      if (gallery.fields().size() == Gallery.MOST_FIELDS) {
        html.element(
            "p", "These are the first " + Gallery.MOST_FIELDS + ". All are in the figures folder.");
      }
    }
    html.raw("</section>\n");
  }

  private void cases() throws IOException {
    html.section("cases", "Cases");
    table.write(gallery, html);
    html.raw("</section>\n");
  }

  private void convergence() throws IOException {
    html.section("convergence", "Convergence");
    if (results.sweeps().isEmpty()) {
      html.element(
              "p",
              isExact()
                  ? "Exact domains have no n, and nothing to converge."
                  : "Give n a list of values to see how the errors fall.")
          .raw("</section>\n");
      return;
    }
    html.figures(gallery.convergence(), true);
    html.element(
        "p",
        "Fitted orders: the p in error ∝ n⁻ᵖ, by least squares over the whole sweep. A cell is"
            + " empty if the errors are at rounding level, infinite or unknown.");
    html.table(
        "order-table",
        Stream.concat(
                Stream.of("distribution", "discretizer", "construction", "transform", "n"),
                results.errors().stream())
            .toList());
    for (Sweep sweep : results.sweeps()) {
      Case any = sweep.any();
      List<@Nullable Object> cells =
          new ArrayList<>(
              List.of(
                  sweep.subject(),
                  sweep.titles().discretizer(),
                  sweep.titles().construction(),
                  sweep.titles().transform(),
                  any.n() + "–" + sweep.cases().get(sweep.cases().size() - 1).spec().n()));
      results.errors().stream()
          .mapToDouble(sweep::order)
          .forEach(order -> cells.add(Math.rint(100 * order) / 100));
      html.row("", cells);
    }
    html.endTable().raw("</section>\n");
  }

  private void checks(long checked) throws IOException {
    html.section("checks", "Brownian checks");
    if (checked == 0) {
      html.element(
              "p",
              "Add verify: {walks: 100000, seed: 1} to the config to run Brownian motion in each"
                  + " domain.")
          .raw("</section>\n");
      return;
    }
    html.element(
        "p",
        "The exits are tested against "
            + (isExact() ? "μ" : "μₙ")
            + ", and the mean exit time against that law's variance where the tails allow. A case"
            + " is rejected if a p-value is below "
            + Text.rounded(results.threshold(), 3)
            + ", so that a correct run is rejected about once in a thousand.");
    html.figures(
        Gallery.shown(results).stream()
            .map(result -> gallery.cases().getOrDefault(result.spec().id(), List.of()))
            .flatMap(all -> all.stream().skip(1))
            .limit(4)
            .toList(),
        false);
    if (!gallery.cases().isEmpty()) {
      html.element(
          "p",
          "The viewer at the top shows the paths and exits of "
              + (checked > Gallery.MOST_BROWNIAN
                  ? "the first " + Gallery.MOST_BROWNIAN + " cases."
                  : "every case."));
    }
    checkTable("check-table", Optional::of, result -> result.metric("variance"));
    if (results.plan().cases().stream().anyMatch(c -> c.checks() > 1)) {
      html.element("h3", "In the shapes")
          .element(
              "p",
              "These walks run in the shape itself. They test the computed exit law μ, and use"
                  + " nothing of its solver.");
      checkTable(
          "shape-check-table",
          v -> Optional.ofNullable(v.shape()),
          result -> result.spec().distribution().value().variance());
    }
    html.raw("</section>\n");
  }

  private void checkTable(
      String id,
      Function<Verification, Optional<Verification>> which,
      ToDoubleFunction<CaseResult> variance)
      throws IOException {
    html.table(
        id,
        table.columns(
            "result",
            "pValue",
            "exitTimePValue",
            "meanExitTime",
            "standard error",
            "variance",
            "Wasserstein",
            "walks",
            "seed"));
    for (CaseResult result : results.cases()) {
      Verification v =
          Optional.ofNullable(result.findings().verification()).flatMap(which).orElse(null);
      if (v != null) {
        html.row(
            "",
            table.cells(
                result.spec(),
                v.passesItself(results.threshold()) ? "passed" : table.status(result),
                v.pValue(),
                v.exitTimePValue(),
                v.meanExitTime(),
                v.exitTimeStandardError(),
                variance.applyAsDouble(result),
                v.wasserstein(),
                v.walks(),
                v.seed()));
      }
    }
    html.endTable();
  }

  private void warnings() throws IOException {
    html.section("warnings", "Warnings and failures");
    List<Notice> notices = Notice.of(results);
    if (notices.isEmpty() && results.warnings().isEmpty()) {
      html.element("p", "None.");
    }
    for (String warning : results.warnings()) {
      html.element("p", "Warning: " + warning);
    }
    for (Notice notice : notices) {
      html.raw("<div class=\"notice" + (notice.kind().equals("warning") ? "" : " bad") + "\">")
          .element("strong", notice.kind())
          .element("span", notice.message())
          .element("small", notice.cases(MOST_IDS))
          .raw("</div>\n");
    }
    html.raw("</section>\n");
  }

  static void configAndVersions(Html html, String config, List<Catalog.Entry> providers)
      throws IOException {
    // A report is mailed, so it names a plugin's jar and not the folders above it.
    String plugins =
        providers.stream()
            .filter(entry -> !entry.isBuiltIn())
            .map(
                entry ->
                    entry.id()
                        + " ("
                        + entry.source().replaceAll(".*[/\\\\]", "")
                        + (Version.of(entry) == null ? "" : ", " + Version.of(entry))
                        + ")")
            .collect(Collectors.joining(", "));
    html.element(
            "p",
            "psep "
                + Version.product()
                + " on Java "
                + Version.jdk()
                + ". Plugins: "
                + (plugins.isEmpty() ? "none" : plugins)
                + ".")
        .folded(
            "The config, with every default filled in",
            config.length() > MOST_CONFIG
                ? config.substring(0, MOST_CONFIG) + "\n# cut short here"
                : config);
  }
}
