package org.psep.internal.figures;

/** The text of a vector file, whose numbers are rounded to a hundredth of a point. */
final class Hundredths {
  private final StringBuilder out = new StringBuilder();

  /** Appends doubles rounded, and anything else as it is. */
  Hundredths put(Object... parts) {
    for (Object part : parts) {
      if (part instanceof Double x) {
        number(x);
      } else {
        out.append(part);
      }
    }
    return this;
  }

  /** Appends two numbers with a space between them, and then a text. */
  Hundredths point(double x, double y, String after) {
    number(x);
    out.append(' ');
    number(y);
    out.append(after);
    return this;
  }

  private void number(double x) {
    long hundredths = Math.round(Math.abs(x) * 100);
    if (x < 0) {
      out.append('-');
    }
    out.append(hundredths / 100);
    if (hundredths % 100 != 0) {
      out.append('.').append((char) ('0' + hundredths / 10 % 10));
    }
    if (hundredths % 10 != 0) {
      out.append((char) ('0' + hundredths % 10));
    }
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
