package org.psep.internal.spectrum;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The corners of a mesh's boundary, from each of which u grows as some power r^ν. */
final class Corners {
  /** A corner with straight sides and a ν below this is a tip: a slit's has ½. */
  private static final double TIP = 0.6;

  /** A curve's direction is taken at this share of an edge, since its chord overstates the turn. */
  private static final double NEAR = 1.0 / 16;

  /** Within one side, a ν above this is a bend of the curve and no corner. */
  private static final double BEND = 0.85;

  private Corners() {}

  /** The ν of a vertex; infinite where there is no corner. */
  static double power(Mesh mesh, int vertex) {
    if (!mesh.isOnBoundary(vertex)) {
      return Double.POSITIVE_INFINITY;
    }
    List<Integer> fan = mesh.fan(vertex);
    Stretch after = mesh.stretch(fan.get(0));
    Stretch before = mesh.stretch(mesh.arriving(vertex));
    double angle = 0;
    for (int e : fan) {
      angle += Plane.angle(mesh.start(e), mesh.end(e), mesh.apex(e));
    }
    if (!after.side().isStraight()) {
      angle += Plane.angle(after.start(), after.side().at(after.at(NEAR)), after.end());
    }
    if (!before.side().isStraight()) {
      angle += Plane.angle(before.end(), before.start(), before.side().at(before.at(1 - NEAR)));
    }
    double power = Math.PI / Math.abs(after.isWall() == before.isWall() ? angle : 2 * angle);
    boolean smooth =
        Math.abs(power - Math.rint(power)) < 1e-9
            || (after.side().equals(before.side()) && power > BEND);
    return smooth ? Double.POSITIVE_INFINITY : power;
  }

  /** The vertices that are tips. */
  static BitSet tips(Mesh mesh) {
    BitSet tips = new BitSet();
    IntStream.range(0, mesh.vertices())
        .filter(mesh::isOnBoundary)
        .filter(v -> mesh.stretch(mesh.fan(v).get(0)).side().isStraight())
        .filter(v -> mesh.stretch(mesh.arriving(v)).side().isStraight())
        .filter(v -> power(mesh, v) < TIP)
        .forEach(tips::set);
    return tips;
  }

  /** The tips whose triangles reach no other tip and no other side, and so can be squeezed. */
  static BitSet loneTips(Mesh mesh) {
    BitSet tips = tips(mesh);
    BitSet lone = new BitSet();
    tips.stream()
        .filter(
            v ->
                mesh.fan(v).stream()
                    .map(Mesh::next)
                    .allMatch(
                        rim ->
                            mesh.twin(rim) >= 0
                                && !tips.get(mesh.from(rim))
                                && !tips.get(mesh.to(rim))))
        .forEach(lone::set);
    return lone;
  }
}
