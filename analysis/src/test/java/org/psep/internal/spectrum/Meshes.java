package org.psep.internal.spectrum;

import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.psep.model.Point;

/** Small meshes for tests. */
final class Meshes {
  private Meshes() {}

  /** The first triangulation of an anticlockwise polygon of walls. */
  static Mesh polygon(double... xy) {
    int n = xy.length / 2;
    List<Point> points =
        IntStream.rangeClosed(0, n)
            .mapToObj(i -> new Point(xy[2 * (i % n)], xy[2 * (i % n) + 1]))
            .toList();
    return Triangulation.of(
        IntStream.range(0, n)
            .mapToObj(
                i -> Side.straight(Side.Kind.WALL, points.get(i), points.get(i + 1), 0).whole())
            .toList());
  }

  /** The matrices of a mesh at one degree. */
  static Pencil pencil(Mesh mesh, int degree) {
    IntStream.range(0, mesh.size()).forEach(t -> mesh.setDegree(t, degree));
    Space space = new Space(mesh);
    return new Pencil(space, new Elements(mesh, space, new HashMap<>()).all);
  }
}
