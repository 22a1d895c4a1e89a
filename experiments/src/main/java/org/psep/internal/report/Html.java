package org.psep.internal.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.psep.internal.config.Ids;
import org.psep.internal.figures.Markup;
import org.psep.internal.messages.Text;

/** Writes the elements of the report. Only {@link #raw} lets markup through. */
final class Html {
  /** These show without scripts, as in a mail preview. */
  private static final int UNPACKED = 2;

  private static final int OPEN_FIGURES = 4;

  private final Writer out;

  /** Markup that psep made, as a table cell. */
  record Raw(String markup) {}

  Html(Writer out) {
    this.out = out;
  }

  Html raw(String markup) throws IOException {
    out.write(markup);
    return this;
  }

  Html element(String tag, String text) throws IOException {
    return raw("<" + tag + ">" + Markup.escape(text) + "</" + tag + ">\n");
  }

  Html section(String id, String heading) throws IOException {
    return raw("<section id=\"" + id + "\">\n").element("h2", heading);
  }

  Html folded(String summary, String text) throws IOException {
    return raw("<details>").element("summary", summary).element("pre", text).raw("</details>\n");
  }

  /** Begins a table that the page's script makes sortable and filterable. */
  Html table(String id, List<String> columns) throws IOException {
    raw("<div class=\"scroll\"><table id=\"" + id + "\"><thead><tr>");
    for (String column : columns) {
      raw("<th scope=\"col\">" + Markup.escape(column) + "</th>");
    }
    return raw("</tr></thead><tbody>\n");
  }

  void row(String attributes, List<@Nullable Object> cells) throws IOException {
    raw("<tr" + attributes + ">");
    for (Object cell : cells) {
      raw(
          cell instanceof Raw own
              ? "<td>" + own.markup
              : cell instanceof Number x
                  ? "<td class=\"n\">" + number(x)
                  : "<td>" + Markup.escape(Objects.toString(cell, "")));
      raw("</td>");
    }
    raw("</tr>\n");
  }

  private static String number(Number x) {
    if (!(x instanceof Double real)) {
      return x.toString();
    }
    return real.isNaN() ? "" : Text.rounded(real, 4);
  }

  Html endTable() throws IOException {
    return raw("</tbody></table></div>\n");
  }

  /** A grid of figures, of which all but the first few are folded away. */
  void figures(List<Picture> pictures, boolean wide) throws IOException {
    String grid = "<div class=\"figures" + (wide ? " wide" : "") + "\">\n";
    raw(grid);
    for (int i = 0; i < pictures.size(); i++) {
      if (i == OPEN_FIGURES) {
        raw("</div><details>")
            .element("summary", Text.count(pictures.size() - i, "more figure"))
            .raw(grid);
      }
      figure(pictures.get(i), i < UNPACKED);
    }
    raw(pictures.size() > OPEN_FIGURES ? "</div></details>\n" : "</div>\n");
  }

  /** A grid with no figure folded away. Those that lead the page show without scripts. */
  void allFigures(List<Picture> pictures, boolean leading) throws IOException {
    raw("<div class=\"figures study\">\n");
    for (Picture picture : pictures) {
      figure(picture, leading);
    }
    raw("</div>\n");
  }

  private void figure(Picture picture, boolean unpacked) throws IOException {
    raw(
        "<figure>"
            + (unpacked
                ? picture.svg()
                : "<img alt=\""
                    + Markup.escape(picture.title())
                    + "\" data-packed=\""
                    + picture.packed()
                    + "\">")
            + "</figure>\n");
  }

  /**
   * The page up to its first section. The policy forbids every request, and any script but ours.
   */
  void begin(String title, String lead, List<String> sections) throws IOException {
    String script =
        Base64.getEncoder()
            .encodeToString(HexFormat.of().parseHex(Ids.digest(resource("report.js"))));
    raw("""
    <!DOCTYPE html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    """)
        .raw(
            "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src"
                + " data: blob:; style-src 'unsafe-inline'; script-src 'sha256-"
                + script
                + "'\">\n")
        .element("title", title + " – psep")
        .raw("<style>" + resource("report.css") + "</style>\n</head>\n<body>\n<header>\n")
        .element("h1", title)
        .element("p", lead)
        .raw("<nav>");
    for (String section : sections) {
      raw("<a href=\"#" + section.toLowerCase(Locale.ROOT) + "\">" + section + "</a> ");
    }
    raw("</nav>\n</header>\n<main>\n");
  }

  void end() throws IOException {
    raw("</main>\n<script>" + resource("report.js") + "</script>\n</body>\n</html>\n");
    out.flush();
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
    }
  }
}
