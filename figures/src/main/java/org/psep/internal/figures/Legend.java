package org.psep.internal.figures;

import java.util.ArrayList;
import java.util.List;

/** Keys and their names, set in centred rows under any colour bar. */
final class Legend {
  private static final double ROW = 11;
  private static final double KEY = 14;

  private final List<Entry> entries = new ArrayList<>();
  private final List<ColorBar> bars = new ArrayList<>();

  /** A line if the pen has a width, and a dot if the radius is positive. */
  private record Entry(String name, Scene.Pen pen, double radius) {
    double width() {
      return KEY + 3 + Scene.widthOf(name, Scene.TEXT) + 9;
    }
  }

  Legend line(String name, Scene.Pen pen, double radius) {
    entries.add(new Entry(String.join("", Scene.wrap(name, 250, 1)), pen, radius));
    return this;
  }

  Legend dot(String name, int color, double radius) {
    return line(name, new Scene.Pen(color, 0, 0), radius);
  }

  Legend bar(ColorBar bar) {
    bars.add(bar);
    return this;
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
        if (entry.pen.width() > 0) {
          scene.line(entry.pen, x, y, x + KEY, y);
        }
        if (entry.radius > 0) {
          scene.add(
              new Scene.Dots(
                  new double[] {x + KEY * (entry.pen.width() > 0 ? 0.5 : 0.8), y},
                  entry.radius,
                  entry.pen.color()));
        }
        scene.text(entry.name, x + KEY + 3, y + 2.6, 0);
        x += entry.width();
      }
      y += ROW;
    }
  }

  private List<List<Entry>> rows(double room) {
    List<List<Entry>> rows = new ArrayList<>();
    double used = room;
    for (Entry entry : entries) {
      if (used + entry.width() > room) {
        rows.add(new ArrayList<>());
        used = 0;
      }
      rows.get(rows.size() - 1).add(entry);
      used += entry.width();
    }
    return rows;
  }
}
