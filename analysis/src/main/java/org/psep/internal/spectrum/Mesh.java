package org.psep.internal.spectrum;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.psep.model.Point;

/**
 * Anticlockwise triangles, each with a polynomial degree, that can be split and flipped. Triangle t
 * has the directed edges 3t, 3t + 1 and 3t + 2. Only the domain is meshed, so the two faces of a
 * slit know nothing of each other.
 */
final class Mesh {
  /** No edge is split below this length, at which coordinates of size 1 have four digits left. */
  static final double FINEST = 0x1p-40;

  private final List<Point> points;
  private final BitSet inTube = new BitSet();
  private final Deque<Integer> changed = new ArrayDeque<>();

  /** By each vertex on the boundary: the stretch and the edge that begin there. */
  private final Map<Integer, Stretch> stretches = new HashMap<>();

  private final Map<Integer, Integer> leaving = new HashMap<>();
  private int[] origin = new int[48];
  private int[] twin = new int[48];
  private int[] degree = new int[16];
  private int size;

  /** The triangulated polygon whose chord i begins at vertex i. */
  Mesh(List<Point> vertices, List<int[]> triangles, List<Stretch> chords) {
    points = new ArrayList<>(vertices);
    for (int i = 0; i < chords.size(); i++) {
      stretches.put(i, chords.get(i));
    }
    Map<List<Integer>, Integer> edges = new HashMap<>();
    for (int[] corners : triangles) {
      int t = write(add(0), corners[0], corners[1], corners[2]);
      for (int e = t; e < t + 3; e++) {
        edges.put(List.of(from(e), to(e)), e);
      }
    }
    for (int e = 0; e < 3 * size; e++) {
      link(e, edges.getOrDefault(List.of(to(e), from(e)), -1));
    }
  }

  static int next(int edge) {
    return edge % 3 == 2 ? edge - 2 : edge + 1;
  }

  static int previous(int edge) {
    return edge % 3 == 0 ? edge + 2 : edge - 1;
  }

  int size() {
    return size;
  }

  int vertices() {
    return points.size();
  }

  int from(int edge) {
    return origin[edge];
  }

  int to(int edge) {
    return origin[next(edge)];
  }

  /** The same edge in the neighbouring triangle, or −1 on the boundary. */
  int twin(int edge) {
    return twin[edge];
  }

  Point start(int edge) {
    return points.get(origin[edge]);
  }

  Point end(int edge) {
    return start(next(edge));
  }

  Point apex(int edge) {
    return start(previous(edge));
  }

  double length(int edge) {
    return Plane.distance(start(edge), end(edge));
  }

  double area(int t) {
    return Plane.cross(start(3 * t), end(3 * t), apex(3 * t)) / 2;
  }

  int degree(int t) {
    return degree[t];
  }

  void setDegree(int t, int p) {
    degree[t] = p;
  }

  boolean isOnBoundary(int vertex) {
    return stretches.containsKey(vertex);
  }

  /** What a boundary edge stands for. */
  Stretch stretch(int edge) {
    return Objects.requireNonNull(stretches.get(from(edge)));
  }

  /** The edges that leave a boundary vertex, anticlockwise from the one on the boundary. */
  List<Integer> fan(int vertex) {
    List<Integer> fan = new ArrayList<>();
    for (int e = Objects.requireNonNull(leaving.get(vertex)); e >= 0; e = twin[previous(e)]) {
      fan.add(e);
    }
    return fan;
  }

  /** The boundary edge that ends at a boundary vertex. */
  int arriving(int vertex) {
    List<Integer> fan = fan(vertex);
    return previous(fan.get(fan.size() - 1));
  }

  /** Whether a triangle lies in a channel's tube, where it is meant to be long. */
  boolean isInTube(int t) {
    return inTube.get(from(3 * t)) && inTube.get(from(3 * t + 1)) && inTube.get(from(3 * t + 2));
  }

  /**
   * Attaches two triangles to the boundary edge a → b that leaves a vertex, so that the boundary
   * runs a → c → d → b along three new sides. Returns the vertex c.
   */
  int extend(int vertex, Side first, Side across, Side last) {
    int edge = fan(vertex).get(0);
    int b = to(edge);
    int c = addVertex(across.whole().start());
    int d = addVertex(across.whole().end());
    stretches.put(vertex, first.whole());
    stretches.put(c, across.whole());
    stretches.put(d, last.whole());
    List.of(vertex, b, c, d).forEach(inTube::set);
    int near = write(add(degree[edge / 3]), b, vertex, d);
    int far = write(add(degree[edge / 3]), d, vertex, c);
    link(near, edge);
    link(near + 1, far);
    link(near + 2, -1);
    link(far + 1, -1);
    link(far + 2, -1);
    return c;
  }

  /** Splits a boundary edge at a parameter of its side. */
  void splitBoundary(int edge, double t) {
    Stretch whole = stretch(edge);
    stretches.put(from(edge), whole.before(t));
    stretches.put(points.size(), whole.after(t));
    split(edge, whole.side().at(t));
  }

  /** Splits an edge, and the triangles beside it, at a new vertex. */
  void split(int edge, Point p) {
    int v = addVertex(p);
    inTube.set(v, inTube.get(from(edge)) && inTube.get(to(edge)));
    int other = twin[edge];
    int second = halve(edge, v);
    int otherSecond = other < 0 ? -1 : halve(other, v);
    link(edge, otherSecond);
    link(second, other);
  }

  /** Ends an edge at v, and returns the edge of a new triangle that goes on from there. */
  private int halve(int edge, int v) {
    int outer = twin[next(edge)];
    int added = write(add(degree[edge / 3]), v, to(edge), from(previous(edge)));
    origin[next(edge)] = v;
    changed.add(edge / 3);
    link(added + 1, outer);
    link(added + 2, next(edge));
    return added;
  }

  /** Splits a triangle in three at a new vertex. */
  void insert(int t, Point p) {
    int v = addVertex(p);
    inTube.set(v, isInTube(t));
    int e = 3 * t;
    int second = write(add(degree[t]), from(e + 1), from(e + 2), v);
    int third = write(add(degree[t]), from(e + 2), from(e), v);
    link(second, twin[e + 1]);
    link(third, twin[e + 2]);
    write(t, from(e), from(e + 1), v);
    link(e + 1, second + 2);
    link(second + 1, third + 2);
    link(third + 1, e + 2);
  }

  /** Swaps an inner edge for the other diagonal, unless the quadrilateral is not convex. */
  boolean flip(int edge) {
    int other = twin[edge];
    if (!(Plane.cross(start(edge), apex(other), apex(edge)) > 0
        && Plane.cross(end(edge), apex(edge), apex(other)) > 0)) {
      return false;
    }
    int a = from(edge);
    int b = to(edge);
    int c = from(previous(edge));
    int d = from(previous(other));
    int[] outer = {
      twin[previous(edge)], twin[next(other)], twin[previous(other)], twin[next(edge)]
    };
    int first = write(edge / 3, c, a, d);
    int second = write(other / 3, d, b, c);
    link(first, outer[0]);
    link(first + 1, outer[1]);
    link(second, outer[2]);
    link(second + 1, outer[3]);
    link(first + 2, second + 2);
    degree[edge / 3] = Math.max(degree[edge / 3], degree[other / 3]);
    degree[other / 3] = degree[edge / 3];
    return true;
  }

  /** Flips edges, from the triangles that have changed, until they are Delaunay's. */
  void makeDelaunay() {
    while (!changed.isEmpty()) {
      int t = changed.pop();
      for (int e = 3 * t; e < 3 * t + 3; e++) {
        if (twin[e] >= 0 && Plane.inCircle(start(e), end(e), apex(e), apex(twin[e])) && flip(e)) {
          break;
        }
      }
    }
  }

  private int addVertex(Point p) {
    points.add(p);
    return points.size() - 1;
  }

  private int add(int p) {
    if (size == degree.length) {
      degree = Arrays.copyOf(degree, 2 * size);
      origin = Arrays.copyOf(origin, 6 * size);
      twin = Arrays.copyOf(twin, 6 * size);
    }
    degree[size] = p;
    return size++;
  }

  /** Returns the triangle's first edge, a → b. */
  private int write(int t, int a, int b, int c) {
    origin[3 * t] = a;
    origin[3 * t + 1] = b;
    origin[3 * t + 2] = c;
    changed.add(t);
    return 3 * t;
  }

  private void link(int edge, int other) {
    twin[edge] = other;
    if (other >= 0) {
      twin[other] = edge;
    } else {
      leaving.put(from(edge), edge);
    }
  }
}
