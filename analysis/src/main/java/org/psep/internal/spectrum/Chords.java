package org.psep.internal.spectrum;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.psep.model.Point;

/** Cuts a loop of sides into stretches whose chords make a simple polygon near it. */
final class Chords {
  /** The bulge over the length: that of an arc of 23°, which a curved element follows easily. */
  private static final double FLAT = 0.05;

  /** A lower bulge moves λ by about its square, so refinement can be left to find it. */
  private static final double SLIGHT = 1e-4;

  /** Each brings some ten triangles, and this many fill the largest system that is solved. */
  private static final int MOST = 12_000;

  /** Each halving divides a bulge by 4, so this reaches rounding. */
  private static final int HALVINGS = 24;

  private Chords() {}

  /**
   * The stretches, in the order of the loop.
   *
   * @param breadth a length no greater than the domain's widest part
   */
  static List<Stretch> of(List<Side> loop, double breadth) {
    List<Stretch> chords = new ArrayList<>();
    Deque<Stretch> open = new ArrayDeque<>(loop.stream().map(Side::whole).toList());
    while (!open.isEmpty()) {
      Stretch next = open.pop();
      double length = Plane.distance(next.start(), next.end());
      if (next.bulge() > Math.max(Math.min(FLAT * length, breadth / 4), SLIGHT * breadth)) {
        double t = next.farthest();
        open.push(next.after(t));
        open.push(next.before(t));
      } else {
        chords.add(next);
      }
      if (chords.size() > MOST) {
        throw new Intractable("the boundary has more than 12,000 corners and bends");
      }
    }
    for (int pass = 0; pass < HALVINGS; pass++) {
      List<Stretch> finer = separated(chords);
      if (finer.size() == chords.size() || finer.size() > MOST) {
        break;
      }
      chords = finer;
    }
    return chords;
  }

  /** Halves each chord that another vertex comes as near to as its own curve does. */
  private static List<Stretch> separated(List<Stretch> chords) {
    int n = chords.size();
    List<Point> vertices = chords.stream().map(Stretch::start).toList();
    STRtree index = new STRtree();
    IntStream.range(0, n).forEach(i -> index.insert(box(vertices.get(i), vertices.get(i), 0), i));
    List<Stretch> finer = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      Stretch chord = chords.get(i);
      Point a = vertices.get(i);
      Point b = vertices.get((i + 1) % n);
      double bulge = chord.bulge();
      List<?> near = bulge > Mesh.FINEST ? index.query(box(a, b, 2 * bulge)) : List.of();
      if (near.stream()
          .map(k -> vertices.get((Integer) k))
          .anyMatch(p -> isInBulge(p, a, b, bulge))) {
        double t = chord.middle();
        finer.add(chord.before(t));
        finer.add(chord.after(t));
      } else {
        finer.add(chord);
      }
    }
    return finer;
  }

  /** Whether p lies within a parabola of twice the bulge, on either side of the chord. */
  private static boolean isInBulge(Point p, Point a, Point b, double bulge) {
    double s = Plane.dot(a, p, b) / Plane.dot(a, b, b);
    return Math.abs(Plane.cross(a, b, p)) < 8 * s * (1 - s) * bulge * Plane.distance(a, b);
  }

  private static Envelope box(Point a, Point b, double margin) {
    Envelope box = new Envelope(a.x(), b.x(), a.y(), b.y());
    box.expandBy(margin);
    return box;
  }
}
