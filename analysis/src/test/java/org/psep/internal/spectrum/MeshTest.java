package org.psep.internal.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.psep.model.Point;
import org.psep.shapes.Shapes;

class MeshTest {
  /** The square (0, 2)² with a slit from its top down to its centre, which is vertex 4. */
  private static Mesh slitSquare() {
    return Meshes.polygon(0, 0, 2, 0, 2, 2, 1, 2, 1, 1, 1, 2, 0, 2);
  }

  /** The triangles must be anticlockwise, meet edge to edge, and make a disc of this size. */
  private static void assertTiles(Mesh mesh, double area, double perimeter, double accuracy) {
    double length = 0;
    int walls = 0;
    for (int e = 0; e < 3 * mesh.size(); e++) {
      int twin = mesh.twin(e);
      if (twin < 0) {
        walls++;
        length += mesh.length(e);
        assertThat(Plane.distance(mesh.stretch(e).start(), mesh.start(e))).isLessThan(1e-15);
      } else {
        assertThat(new int[] {mesh.twin(twin), mesh.from(twin)}).containsExactly(e, mesh.to(e));
      }
    }
    assertThat(IntStream.range(0, mesh.size()).mapToDouble(mesh::area)).allMatch(a -> a > 0);
    assertThat(IntStream.range(0, mesh.size()).mapToDouble(mesh::area).sum())
        .isCloseTo(area, within(accuracy));
    assertThat(length).isCloseTo(perimeter, within(accuracy));
    assertThat(mesh.vertices() - (3 * mesh.size() + walls) / 2 + mesh.size())
        .as("Euler's characteristic")
        .isOne();
  }

  @Test
  void aSlitHasTwoFacesAndItsTipThePowerOneHalf() {
    Mesh mesh = slitSquare();
    assertTiles(mesh, 4, 10, 1e-14);
    assertThat(Corners.power(mesh, 4)).isCloseTo(0.5, within(1e-14));
    assertThat(Corners.tips(mesh).stream()).containsExactly(4);
    assertThat(Corners.loneTips(mesh).stream()).isEmpty();
    Adaptation.isolateTips(mesh);
    assertThat(Corners.loneTips(mesh).stream()).containsExactly(4);
  }

  @Test
  void refinementReachesItsAngleByGradingTowardsASmallFeature() {
    double step = 1e-6;
    Mesh mesh = Meshes.polygon(0, 0, 3, 0, 3, 1, 1, 1, 1, 1 + step, 0, 1 + step);
    assertThat(new Refiner(mesh).improve(22, 500)).isTrue();
    assertTiles(mesh, 3 + step, 8 + 2 * step, 1e-13);
    assertThat(
            IntStream.range(0, 3 * mesh.size())
                .mapToDouble(e -> Plane.angle(mesh.start(e), mesh.end(e), mesh.apex(e))))
        .allMatch(angle -> angle >= Math.toRadians(22));
  }

  @Test
  void eachLayerShrinksTheTrianglesAtItsVertex() {
    Mesh mesh = slitSquare();
    IntStream.range(0, 10).forEach(k -> new Refiner(mesh).addLayer(4, 0.5));
    assertTiles(mesh, 4, 10, 1e-13);
    assertThat(mesh.fan(4)).allMatch(e -> mesh.length(e) <= Math.sqrt(2) / 1024 + 1e-15);
  }

  @Test
  void halvedWallsFollowTheirCurve() {
    Loop loop = ShapeLoop.of(Shapes.disc(1), 1e-8);
    Mesh mesh = Triangulation.of(Chords.of(loop.sides(), loop.breadth()));
    for (int pass = 0; pass < 4; pass++) {
      IntStream.range(0, mesh.vertices()).forEach(v -> new Refiner(mesh).halve(mesh.fan(v).get(0)));
    }
    double radius = 1 / loop.frame().unit();
    assertTiles(mesh, Math.PI * radius * radius, 2 * Math.PI * radius, 1e-3);
    assertThat(IntStream.range(0, 3 * mesh.size()).mapToObj(mesh::start))
        .allMatch(p -> Math.abs(Plane.distance(p, new Point(0, 0)) - radius) < 1e-9);
  }

  @Test
  void aBoundaryThatCrossesItselfIsRefused() {
    assertThatThrownBy(() -> Meshes.polygon(0, 0, 1, 1, 1, 0, 0, 1))
        .isInstanceOf(Intractable.class);
  }
}
