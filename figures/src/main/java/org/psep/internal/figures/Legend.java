package org.psep.internal.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Keys and their names, set in centred rows under any colour bar. */
final class Legend {
  private static final double ROW = 11;
  private static final double KEY = 14;
  private static final int MOST_LINES = 3;
  private static final Key NO_KEY = (scene, x, y) -> {};

  private final List<Entry> entries = new ArrayList<>();
  private final List<ColorBar> bars = new ArrayList<>();

  /** Draws an entry's key in the room that begins at x, on the level y. */
  private interface Key {
    void draw(Scene scene, double x, double y);
  }

  private record Entry(String name, double keyWidth, Key key) {
    double width() {
      return keyWidth + Scene.widthOf(name, Scene.TEXT) + 9;
    }

    /** Itself, or the lines of a name that is wider than the figure, with the key on the first. */
    Stream<Entry> within(double room) {
      if (width() <= room) {
        return Stream.of(this);
      }
      List<String> lines = Scene.wrap(name, room - keyWidth - 9, MOST_LINES);
      return IntStream.range(0, lines.size())
          .mapToObj(i -> new Entry(lines.get(i), keyWidth, i == 0 ? key : NO_KEY));
    }
  }

  private Legend add(String name, double keyWidth, Key key) {
    entries.add(new Entry(name, keyWidth, key));
    return this;
  }

  /** A line if the pen has a width, and a dot if the radius is positive. */
  Legend line(String name, Scene.Pen pen, double radius) {
    return add(
        name,
        KEY + 3,
        (scene, x, y) -> {
          if (pen.width() > 0) {
            scene.line(pen, x, y, x + KEY, y);
          }
          if (radius > 0) {
            scene.add(
                new Scene.Dots(
                    new double[] {x + KEY * (pen.width() > 0 ? 0.5 : 0.8), y},
                    radius,
                    pen.color()));
          }
        });
  }

  /** A patch of a fill's colour. */
  Legend patch(String name, int color) {
    return add(
        name,
        KEY + 3,
        (scene, x, y) ->
            scene.add(
                new Scene.Area(List.of(new Window(x, x + KEY, y - 3, y + 3).corners()), color)));
  }

  /** A line in each colour, one above the other, that ends in a dot. */
  Legend ending(String name, List<Integer> colors, double width, double radius) {
    return add(
        name,
        KEY + 3,
        (scene, x, y) -> {
          for (int i = 0; i < colors.size(); i++) {
            double level = y + 2.8 * (i - (colors.size() - 1) / 2.0);
            double end = x + KEY - radius - 3.5 * (i % 2);
            scene.line(new Scene.Pen(colors.get(i), width, 0), x, level, end, level);
            scene.add(new Scene.Dots(new double[] {end, level}, radius, colors.get(i)));
          }
        });
  }

  Legend ring(String name) {
    return add(
        name,
        8,
        (scene, x, y) -> {
          scene.add(new Scene.Dots(new double[] {x + 2.5, y}, 2.2, Scene.INK));
          scene.add(new Scene.Dots(new double[] {x + 2.5, y}, 1.2, Scene.WHITE));
        });
  }

  /** The mark of a value beyond a frame's top (1) or bottom (−1). */
  Legend arrowhead(String name, int color, int direction) {
    return add(
        name,
        9,
        (scene, x, y) ->
            scene.add(
                new Scene.Area(
                    List.of(triangle(x + 3, y - 2.5 * direction, 2.9, direction)), color)));
  }

  /** A triangle with its apex at (x, y), which points up (1) or down (−1). */
  static double[] triangle(double x, double y, double halfWidth, int direction) {
    double base = y + Math.sqrt(3) * halfWidth * direction;
    return new double[] {x, y, x - halfWidth, base, x + halfWidth, base};
  }

  /** Words without a key. */
  Legend remark(String text) {
    return add(text, 0, NO_KEY);
  }

  /** A bar for a sweep's finite values, and a key for each value that it cannot show. */
  Legend colors(SweptAxis axis) {
    axis.offBar().forEach(v -> line(axis.describe(v), new Scene.Pen(axis.color(v), 1, 0), 0));
    return axis.hasScale() ? bar(ColorBar.of(axis)) : this;
  }

  Legend dot(String name, int color, double radius) {
    return line(name, new Scene.Pen(color, 0, 0), radius);
  }

  Legend bar(ColorBar bar) {
    bars.add(bar);
    return this;
  }

  /** Without a colour bar the colours would mean nothing, and no caption can stand in for it. */
  Legend barsAlone() {
    Legend bare = new Legend();
    bare.bars.addAll(bars);
    return bare;
  }

  double height(double room) {
    return ColorBar.HEIGHT * bars.size() + ROW * rows(room).size() + 3;
  }

  /** Draws it along the bottom of the scene. */
  void draw(Scene scene) {
    double y = scene.height - height(scene.width);
    for (ColorBar bar : bars) {
      bar.draw(scene, y);
      y += ColorBar.HEIGHT;
    }
    y += ROW / 2;
    for (List<Entry> row : rows(scene.width)) {
      double x = (scene.width - row.stream().mapToDouble(Entry::width).sum() + 9) / 2;
      for (Entry entry : row) {
        entry.key.draw(scene, x, y);
        scene.text(entry.name, x + entry.keyWidth, y + 2.6, 0);
        x += entry.width();
      }
      y += ROW;
    }
  }

  private List<List<Entry>> rows(double room) {
    List<List<Entry>> rows = new ArrayList<>();
    double used = room;
    for (Entry entry : entries.stream().flatMap(e -> e.within(room)).toList()) {
      if (rows.isEmpty() || used + entry.width() > room) {
        rows.add(new ArrayList<>());
        used = 0;
      }
      rows.get(rows.size() - 1).add(entry);
      used += entry.width();
    }
    return rows;
  }
}
