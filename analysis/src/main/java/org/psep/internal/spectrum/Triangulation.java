package org.psep.internal.spectrum;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.precision.MinimumClearance;
import org.psep.model.Point;
import org.tinfour.common.IConstraint;
import org.tinfour.common.IQuadEdge;
import org.tinfour.common.LinearConstraint;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;

/** The constrained Delaunay triangulation of a loop of chords, by Tinfour. */
final class Triangulation {
  /** The share of the room beside a slit by which it is opened. */
  private static final double OPENING = 1e-4;

  /** Tinfour merges vertices within 1e-5 of its nominal spacing; this stays 100 times clear. */
  private static final double SPACING = 1e3;

  private Triangulation() {}

  /** The mesh whose boundary edges are the chords. Vertex i is the start of chord i. */
  static Mesh of(List<Stretch> chords) {
    List<Point> points = chords.stream().map(Stretch::start).toList();
    List<Point> opened = opened(points);
    int n = points.size();
    LineString ring =
        new GeometryFactory()
            .createLineString(
                IntStream.rangeClosed(0, n)
                    .mapToObj(i -> new Coordinate(opened.get(i % n).x(), opened.get(i % n).y()))
                    .toArray(Coordinate[]::new));
    if (n < 3 || !ring.isSimple()) {
      throw unmeshable();
    }
    List<int[]> triangles = inside(constrained(opened, MinimumClearance.getDistance(ring)), n);
    if (triangles.size() != n - 2) {
      throw unmeshable();
    }
    Mesh mesh = new Mesh(points, triangles, chords);
    mesh.makeDelaunay();
    if (IntStream.range(0, mesh.size()).anyMatch(t -> !(mesh.area(t) > 0))) {
      throw unmeshable();
    }
    return mesh;
  }

  private static Intractable unmeshable() {
    return new Intractable("the boundary comes too near to itself to be meshed");
  }

  /**
   * A slit's two faces coincide. They are parted for the triangulation only, so that each has
   * vertices of its own, and can later be refined without the other.
   */
  private static List<Point> opened(List<Point> points) {
    int n = points.size();
    List<Point> opened = new ArrayList<>(points);
    for (int i = 0; i < n; i++) {
      Point before = points.get((i + n - 1) % n);
      Point tip = points.get(i);
      Point after = points.get((i + 1) % n);
      if (before.x() == tip.x() && after.x() == tip.x() && Plane.dot(tip, before, after) > 0) {
        for (int step : new int[] {-1, 1}) {
          int k = Math.floorMod(i + step, n);
          Point foot = points.get(k);
          Point beyond = points.get(Math.floorMod(k + step, n));
          double room = Math.min(Plane.distance(foot, tip), Math.abs(beyond.x() - foot.x()));
          double shift = Math.max(OPENING * room, Math.min(room / 4, Mesh.FINEST));
          opened.set(k, new Point(foot.x() + Math.copySign(shift, beyond.x() - tip.x()), foot.y()));
        }
      }
    }
    return opened;
  }

  private static IncrementalTin constrained(List<Point> points, double clearance) {
    int n = points.size();
    List<Vertex> ring = new ArrayList<>();
    double reach = 0;
    for (Point p : points) {
      ring.add(new Vertex(p.x(), p.y(), 0, ring.size()));
      reach = Math.max(reach, 4 * Plane.length(p.x(), p.y()));
    }
    IncrementalTin tin = new IncrementalTin(Math.min(reach, SPACING * clearance));
    // A frame keeps the boundary off the convex hull, where collinear points are delicate.
    tin.add(new Vertex(-reach, -reach, 0, n));
    tin.add(new Vertex(reach, -reach, 0, n));
    tin.add(new Vertex(0, reach, 0, n));
    List<IConstraint> constraints = new ArrayList<>();
    constraints.add(new LinearConstraint(ring));
    constraints.add(new LinearConstraint(ring.get(n - 1), ring.get(0)));
    try {
      tin.addConstraints(constraints, false);
    } catch (IllegalStateException e) {
      throw unmeshable();
    }
    return tin;
  }

  /** The triangles that can be reached from the left of the boundary without crossing it. */
  private static List<int[]> inside(IncrementalTin tin, int n) {
    Deque<IQuadEdge> open = new ArrayDeque<>();
    for (IQuadEdge edge : tin.edgesAndDuals()) {
      if (isBoundary(edge, n)) {
        open.add(edge);
      }
    }
    List<int[]> triangles = new ArrayList<>();
    BitSet seen = new BitSet();
    while (!open.isEmpty()) {
      IQuadEdge edge = open.pop();
      if (!seen.get(edge.getIndex())) {
        int[] corners = new int[3];
        for (int k = 0; k < 3; k++, edge = edge.getForward()) {
          corners[k] = edge.getA().getIndex();
          if (corners[k] >= n) {
            throw unmeshable();
          }
          seen.set(edge.getIndex());
          if (!isBoundary(edge, n)) {
            open.add(edge.getDual());
          }
        }
        triangles.add(corners);
      }
    }
    return triangles;
  }

  private static boolean isBoundary(IQuadEdge edge, int n) {
    return edge.getA() != null
        && edge.getB() != null
        && edge.getA().getIndex() < n
        && edge.getB().getIndex() == (edge.getA().getIndex() + 1) % n;
  }
}
