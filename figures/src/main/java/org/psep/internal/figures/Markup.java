package org.psep.internal.figures;

/** Users' text as it can stand in SVG and HTML. */
public final class Markup {
  private Markup() {}

  /** The text with its markup characters escaped, and those that XML forbids replaced. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                case '\'' -> escaped.append("&#39;");
                default ->
                    escaped.appendCodePoint(
                        (c < ' ' && c != '\n')
                                || (c >= 0xD800 && c <= 0xDFFF)
                                || c == 0xFFFE
                                || c == 0xFFFF
                            ? ' '
                            : c);
              }
            });
    return escaped.toString();
  }
}
