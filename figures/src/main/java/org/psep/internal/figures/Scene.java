package org.psep.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A finished figure as a list of marks, in points from the top left. Every format draws the same
 * marks, and SVG needs no font to do so. Nothing is clipped here: {@link Plot} has done that.
 */
public final class Scene {
  // The Okabe–Ito colours, which readers with any kind of colour blindness can tell apart.
  static final int BLUE = 0x0072B2;
  static final int VERMILLION = 0xD55E00;
  static final int GREEN = 0x009E73;
  static final int PURPLE = 0xCC79A7;
  static final int ORANGE = 0xE69F00;
  static final int SKY = 0x56B4E9;
  static final int INK = 0x1A1A1A;
  static final int WHITE = 0xFFFFFF;
  static final int GREY = 0x767676;
  static final int FAINT = 0xE2E2E2;
  static final List<Integer> SERIES = List.of(BLUE, VERMILLION, GREEN, PURPLE, ORANGE, SKY, INK);

  static final double TEXT = 7.5;

  final double width;
  final double height;
  final String title;
  final List<Mark> marks = new ArrayList<>();

  sealed interface Mark {}

  /** How a line is drawn. A dash of 0 is a solid line. */
  record Pen(int color, double width, double dash) {
    /** The space between dashes. */
    double gap() {
      return 0.6 * dash + 0.8;
    }
  }

  /** Polylines, each as x, y, x, y, …. */
  record Lines(List<double[]> paths, Pen pen) implements Mark {}

  /** Polygons that are filled together, by the nonzero winding rule. */
  record Area(List<double[]> polygons, int color) implements Mark {}

  record Dots(double[] centres, double radius, int color) implements Mark {}

  /** Text on a baseline. The anchor is 0 at its start, ½ at its middle and 1 at its end. */
  record Label(String text, double x, double y, double size, double anchor, boolean upwards)
      implements Mark {}

  Scene(double width, double height, String title) {
    this.width = width;
    this.height = height;
    this.title = title;
  }

  void add(Mark mark) {
    marks.add(mark);
  }

  void line(Pen pen, double... points) {
    add(new Lines(List.of(points), pen));
  }

  void text(String text, double x, double y, double anchor) {
    add(new Label(text, x, y, TEXT, anchor, false));
  }

  /** A larger or smaller copy, with the same pens and dots. */
  Scene magnified(double factor) {
    if (factor == 1) {
      return this;
    }
    UnaryOperator<double[]> moved = points -> Arrays.stream(points).map(x -> factor * x).toArray();
    Scene copy = new Scene(factor * width, factor * height, title);
    for (Mark mark : marks) {
      if (mark instanceof Lines lines) {
        copy.add(new Lines(lines.paths.stream().map(moved).toList(), lines.pen));
      } else if (mark instanceof Area area) {
        copy.add(new Area(area.polygons.stream().map(moved).toList(), area.color));
      } else if (mark instanceof Dots dots) {
        copy.add(new Dots(moved.apply(dots.centres), dots.radius, dots.color));
      } else if (mark instanceof Label l) {
        copy.add(
            new Label(l.text, factor * l.x, factor * l.y, factor * l.size, l.anchor, l.upwards));
      }
    }
    return copy;
  }

  /** Centred lines of text from a height on. */
  void heading(List<String> lines, double top) {
    for (int i = 0; i < lines.size(); i++) {
      add(new Label(lines.get(i), width / 2, top + 8 + 11 * i, TEXT + 0.5, 0.5, false));
    }
  }

  /** About the width of a text in a wide sans-serif font. */
  static double widthOf(String text, double size) {
    return size
        * text.codePoints()
            .mapToDouble(
                c ->
                    " ,.:;il|()[]'tfr-".indexOf(c) >= 0
                        ? 0.37
                        : c >= 0x2E80 || c == 'm' || c == 'W' || c == 'M'
                            ? 1
                            : Character.isUpperCase(c) || c == '=' || c == '−' ? 0.8 : 0.64)
            .sum();
  }

  /** A text broken at spaces into at most so many lines, the last cut short if need be. */
  static List<String> wrap(String text, double room, int most) {
    List<String> lines = new ArrayList<>();
    String rest =
        text.substring(0, Math.min(text.length(), 1000)).replaceAll("[\\s\\p{Cc}]+", " ").strip();
    while (!rest.isEmpty() && lines.size() < most) {
      int end = rest.offsetByCodePoints(0, 1);
      while (end < rest.length() && widthOf(rest.substring(0, end + 1), TEXT + 0.5) <= room) {
        end = rest.offsetByCodePoints(end, 1);
      }
      boolean last = lines.size() == most - 1;
      end =
          end < rest.length() && !last && rest.lastIndexOf(' ', end) > 0
              ? rest.lastIndexOf(' ', end)
              : end;
      lines.add(rest.substring(0, end) + (last && end < rest.length() ? "…" : ""));
      rest = rest.substring(end).strip();
    }
    return lines;
  }

  public String title() {
    return title;
  }

  /** The figure as an SVG element. */
  public String svg() {
    return Svg.of(this);
  }
}
