package org.psep.internal.report;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import org.psep.internal.options.Catalog;
import org.psep.internal.results.CaseColumns;
import org.psep.internal.results.Timing;

/**
 * The report's section on back-ends. It is marked, so that a comparison can put it into a run's.
 */
public final class ComparisonSection {
  private static final String BEGIN = "<!-- comparison -->\n";
  private static final String END = "<!-- end of comparison -->\n";

  private ComparisonSection() {}

  public static String of(
      List<Timing> rows, List<Picture> pictures, String config, List<Catalog.Entry> providers)
      throws IOException {
    StringWriter text = new StringWriter();
    Html html = new Html(text).raw(BEGIN).section("comparison", "Back-end comparison");
    html.element(
        "p",
        "The time to prepare the transform and evaluate it at the boundary's angles, after a"
            + " warm-up, and the error against the closed form.");
    html.figures(pictures, false);
    CaseColumns columns = CaseColumns.of(rows.stream().map(Timing::spec).toList());
    html.table("comparison-table", columns.header("seconds", "maxError", "medianError", "notes"));
    for (Timing row : rows) {
      html.row(
          "",
          columns.row(
              row.spec(),
              row.seconds(),
              row.maxError(),
              row.medianError(),
              row.error()
                  .map(error -> "failed: " + error)
                  .orElse(String.join(" ", row.warnings()))));
    }
    Report.configAndVersions(html.endTable(), config, providers);
    html.raw("</section>\n" + END);
    return text.toString();
  }

  static String orPlaceholder(String section, boolean exact) {
    return !section.isEmpty()
        ? section
        : BEGIN
            + "<section id=\"comparison\">\n"
            + "<h2>Back-end comparison</h2>\n"
            + (exact
                ? "<p>Exact domains use no back-end.</p>\n"
                : "<p>Run <code>psep compare</code> into this folder to add the times and errors of"
                    + " the back-ends.</p>\n")
            + "</section>\n"
            + END;
  }

  /** A run's report with this section in place of its own; or a report of the section alone. */
  public static String report(Optional<String> ofRun, String name, String section)
      throws IOException {
    if (ofRun.filter(page -> page.contains(BEGIN)).isPresent()) {
      String page = ofRun.get();
      return page.substring(0, page.indexOf(BEGIN))
          + section
          + page.substring(page.indexOf(END) + END.length());
    }
    StringWriter text = new StringWriter();
    Html html = new Html(text);
    html.begin(name, "Back-ends side by side.", List.of());
    html.raw(section).end();
    return text.toString();
  }
}
