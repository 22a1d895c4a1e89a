package org.psep.internal.spectrum;

import java.util.ArrayList;
import java.util.List;
import org.psep.model.Point;

/**
 * The infinite channels of a domain, each cut off at a mouth where u is free.
 *
 * <p>That can only lower λ, as long as λ is below every channel's (π/width)². To continue u as
 * e^(−κy), with κ² = (π/width)² − λ, gives a function on the whole domain whose Rayleigh quotient
 * is higher by at most κ ∫ u² over the mouth. So λ is bracketed, and a tube is lengthened until its
 * part of the bracket is small. Near the threshold that takes thousands of widths, but u is so
 * smooth there that each new pair of triangles can be several times as long as the last.
 */
final class Tubes {
  /** A new piece is at most so many times as long as the tube so far, and 4/κ at most. */
  private static final double GROWTH = 4;

  /** κ is only known roughly while a tube is short, so no more pieces are added at once. */
  private static final int PIECES = 3;

  /** The least degree that holds a half wave across a tube to ten digits. */
  private static final int DEGREE = 6;

  private final Mesh mesh;
  private final List<Tube> tubes = new ArrayList<>();

  /** Beyond a mouth, u is a half sine wave of this height, which falls at the rate κ. */
  record Mouth(Point from, Point to, double height, double decay) {
    /** The point at a share of the way across, and a distance beyond. */
    Point at(double share, double beyond) {
      Point p = Plane.between(from, to, share);
      return new Point(p.x(), p.y() + Math.copySign(beyond, from.x() - to.x()));
    }
  }

  private static final class Tube {
    /** The vertex at which its mouth begins. */
    int vertex;

    double length;
    double height;
    double decay;
    double rise;
  }

  Tubes(Mesh mesh) {
    this.mesh = mesh;
    for (int e = 0; e < 3 * mesh.size(); e++) {
      if (mesh.twin(e) < 0 && mesh.stretch(e).side().kind == Side.Kind.MOUTH) {
        Tube tube = new Tube();
        tube.vertex = mesh.from(e);
        tube.length = mesh.length(e) / 2;
        tubes.add(tube);
      }
    }
  }

  /** By how much the channels' ends can raise a state's value. */
  double rise(Elements elements, Lanczos.State state) {
    double sum = 0;
    for (Tube tube : tubes) {
      int edge = mesh.fan(tube.vertex).get(0);
      double width = mesh.length(edge);
      double[] local = elements.space.local(edge / 3, state.vector);
      double[] u = elements.all[edge / 3].values(local, Basis.ON_EDGE.get(edge % 3));
      double mass = 0;
      for (int g = 0; g < u.length; g++) {
        mass += width * Basis.RULE.weight(g) * u[g] * u[g];
      }
      tube.decay = Math.sqrt(Math.max(0, Math.pow(Math.PI / width, 2) - state.value));
      tube.height = Math.sqrt(2 * mass / width);
      tube.rise = tube.decay * mass;
      sum += tube.rise;
    }
    return sum;
  }

  /** The mouths, with the state whose rise was last found. */
  List<Mouth> mouths() {
    List<Mouth> mouths = new ArrayList<>();
    for (Tube tube : tubes) {
      int edge = mesh.fan(tube.vertex).get(0);
      mouths.add(new Mouth(mesh.start(edge), mesh.end(edge), tube.height, tube.decay));
    }
    return mouths;
  }

  /** Lengthens the tubes so that the rise last found should fall to the goal. */
  void lengthen(double goal) {
    double each = goal / tubes.size();
    for (Tube tube : tubes) {
      double rise = tube.rise;
      for (int k = 0; k < PIECES && rise > each; k++) {
        double length = Math.min(GROWTH * tube.length, 4 / tube.decay);
        extend(tube, length);
        rise *= Math.exp(-2 * tube.decay * length);
      }
    }
  }

  private void extend(Tube tube, double length) {
    int edge = mesh.fan(tube.vertex).get(0);

    double before = mesh.stretch(mesh.arriving(tube.vertex)).side().doubt(0);
    double after = mesh.stretch(mesh.fan(mesh.to(edge)).get(0)).side().doubt(0);
    Point a = mesh.start(edge);
    Point b = mesh.end(edge);
    double y = a.y() + Math.copySign(length, a.x() - b.x());
    Point c = new Point(a.x(), y);
    Point d = new Point(b.x(), y);
    tube.length += length;
    tube.vertex =
        mesh.extend(
            tube.vertex,
            Side.straight(Side.Kind.WALL, a, c, before),
            Side.straight(Side.Kind.MOUTH, c, d, 0),
            Side.straight(Side.Kind.WALL, d, b, after));
    for (int t = mesh.size() - 2; t < mesh.size(); t++) {
      mesh.setDegree(t, Math.max(DEGREE, mesh.degree(t)));
    }
  }
}
