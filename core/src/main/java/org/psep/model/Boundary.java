package org.psep.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.psep.internal.messages.BadBoundary;
import org.psep.internal.messages.Text;

/** Checks that arcs make a simple closed curve, and drops the vertices that are none. */
final class Boundary {
  /** The exit law's system grows with the square of this, and its time with the cube. */
  static final int MOST_VERTICES = 250;

  /** Points within so many ulps of the largest coordinate are one, as a rotation rounds them. */
  private static final int ULPS = 8;

  /** The gap between arcs, in roundings, that their evaluation may leave. */
  private static final int GAP = 32;

  /** Cubes of lengths, as in the centroid, must neither overflow nor underflow. */
  private static final double LARGEST = 1e100;

  /** A curved arc is first looked at in so many steps. */
  private static final int PROBES = 257;

  private final List<Arc> given;
  private final List<Point> points = new ArrayList<>();
  private final double rounding;

  /** An arc that stands for the given ones from first to last, around the end if need be. */
  private record Run(Arc arc, int first, int last) {}

  private Boundary(List<Arc> given) {
    this.given = given;
    IntStream.range(0, given.size()).forEach(this::probe);
    rounding = rounding(points);
  }

  /** The arcs without repeated and collinear vertices, or an exception that locates a fault. */
  static List<Arc> checked(List<Arc> given) {
    Boundary boundary = new Boundary(given);
    boundary.checkClosed();
    boundary.checkExtent();
    List<Run> runs = boundary.runs();
    if (runs.size() > MOST_VERTICES) {
      throw new IllegalArgumentException(
          "the boundary has "
              + runs.size()
              + " vertices, more than the limit of "
              + MOST_VERTICES
              + ". Use fewer, or give a smooth boundary as a curve");
    }
    List<Arc> arcs = runs.stream().map(Run::arc).toList();
    Contacts.first(Chord.along(arcs), boundary.rounding)
        .ifPresent(contact -> boundary.refuse(contact, runs));
    return arcs;
  }

  /** The distance below which points among these cannot be told apart. */
  static double rounding(List<Point> points) {
    return ULPS * Math.ulp(largest(points));
  }

  private static double largest(List<Point> points) {
    return points.stream()
        .mapToDouble(p -> Math.max(Math.abs(p.x()), Math.abs(p.y())))
        .max()
        .orElse(0);
  }

  static String text(Point p) {
    return "(" + Text.brief(p.x()) + ", " + Text.brief(p.y()) + ")";
  }

  private void probe(int index) {
    Arc arc = given.get(index);
    if (arc instanceof Arc.Side side) {
      points.add(finite(side.from(), "point", index, 0));
      points.add(finite(side.to(), "point", index, 1));
      return;
    }
    for (int k = 0; k <= PROBES; k++) {
      double t = (double) k / PROBES;
      points.add(finite(arc.at(t), "point", index, t));
      finite(arc.velocity(t), "velocity", index, t);
    }
  }

  private static Point finite(Point p, String what, int arc, double t) {
    if (!Double.isFinite(p.x()) || !Double.isFinite(p.y())) {
      throw new BadBoundary(
          places ->
              "the " + what + " " + text(p) + " at " + places.name(arc, t) + " is not finite");
    }
    return p;
  }

  private void checkClosed() {
    for (int i = 0; i < given.size(); i++) {
      int arc = i;
      int next = (i + 1) % given.size();
      Point end = given.get(arc).at(1);
      Point start = given.get(next).at(0);
      if (end.distanceTo(start) > GAP * rounding) {
        throw new BadBoundary(
            places ->
                "the boundary is not closed: there is a gap of "
                    + Text.rounded(end.distanceTo(start), 2)
                    + " between "
                    + text(end)
                    + " at "
                    + places.name(arc, 1)
                    + " and "
                    + text(start)
                    + " at "
                    + places.name(next, 0));
      }
    }
  }

  private void checkExtent() {
    if (points.isEmpty()) {
      throw new IllegalArgumentException("the shape has no area: its boundary is empty");
    }
    Point a = farthestFrom(points.get(0));
    Point b = farthestFrom(a);
    if (a.distanceTo(b) <= rounding) {
      throw new IllegalArgumentException(
          "the shape has no area: to within rounding, its boundary is the point " + text(a));
    }
    if (largest(points) > LARGEST || a.distanceTo(b) < 1 / LARGEST) {
      throw new IllegalArgumentException(
          "the shape reaches from "
              + text(a)
              + " to "
              + text(b)
              + ", and lengths must be from 1e-100 to 1e100. Use another unit");
    }
    if (points.stream().allMatch(p -> Chord.toSegment(p, a, b) <= rounding)) {
      throw new IllegalArgumentException(
          "the shape has no area: to within rounding, its boundary lies on the line from "
              + text(b)
              + " to "
              + text(a));
    }
  }

  private Point farthestFrom(Point p) {
    return points.stream().max(Comparator.comparingDouble(p::distanceTo)).orElseThrow();
  }

  private List<Run> runs() {
    List<Run> runs = new ArrayList<>();
    for (int i = 0; i < given.size(); i++) {
      Run run = new Run(given.get(i), i, i);
      if (!runs.isEmpty() && continues(runs.get(runs.size() - 1), run)) {
        runs.add(joined(runs.remove(runs.size() - 1), run));
      } else if (!(run.arc instanceof Arc.Side side && isPoint(side))) {
        runs.add(run);
      }
    }
    if (runs.size() > 2 && continues(runs.get(runs.size() - 1), runs.get(0))) {
      runs.set(0, joined(runs.remove(runs.size() - 1), runs.get(0)));
    }
    // A side ends exactly where the next arc begins, whatever was dropped between them.
    for (int i = 0; i < runs.size(); i++) {
      if (runs.get(i).arc instanceof Arc.Side side) {
        Point next = runs.get((i + 1) % runs.size()).arc.at(0);
        runs.set(i, new Run(new Arc.Side(side.from(), next), runs.get(i).first, runs.get(i).last));
      }
    }
    return runs;
  }

  private boolean isPoint(Arc.Side side) {
    return side.from().distanceTo(side.to()) <= rounding;
  }

  /** Whether two sides make one. The middle vertex counts too, lest a slow bend be straightened. */
  private boolean continues(Run before, Run after) {
    if (!(before.arc instanceof Arc.Side first && after.arc instanceof Arc.Side second)) {
      return false;
    }
    Point middle = given.get((before.first + before.last + 1) / 2).at(0);
    return !isPoint(second)
        && Chord.toSegment(first.to(), first.from(), second.to()) <= rounding
        && Chord.toSegment(middle, first.from(), second.to()) <= rounding;
  }

  private static Run joined(Run before, Run after) {
    return new Run(new Arc.Side(before.arc.at(0), after.arc.at(1)), before.first, after.last);
  }

  private void refuse(Contacts.Contact contact, List<Run> runs) {
    Point p = contact.point();
    Function<BadBoundary.Places, String> first = place(contact.first(), p, runs);
    Function<BadBoundary.Places, String> second = place(contact.second(), p, runs);
    Point shown =
        new Point(Math.abs(p.x()) > rounding ? p.x() : 0, Math.abs(p.y()) > rounding ? p.y() : 0);
    throw new BadBoundary(
        places ->
            "the boundary crosses or touches itself at "
                + text(shown)
                + ", where "
                + first.apply(places)
                + " meets "
                + second.apply(places));
  }

  /** The name of a point of a chord, on the given arc that holds it. */
  private Function<BadBoundary.Places, String> place(Chord chord, Point p, List<Run> runs) {
    Run run = runs.get(chord.index());
    if (!chord.isSide()) {
      double share = Chord.projection(p, chord.a(), chord.b());
      return places -> places.name(run.first, chord.from() + share * (chord.to() - chord.from()));
    }
    int index =
        IntStream.rangeClosed(0, Math.floorMod(run.last - run.first, given.size()))
            .mapToObj(k -> (run.first + k) % given.size())
            .min(
                Comparator.comparingDouble(
                    i -> Chord.toSegment(p, given.get(i).at(0), given.get(i).at(1))))
            .orElseThrow();
    Point a = given.get(index).at(0);
    Point b = given.get(index).at(1);
    double t =
        p.distanceTo(a) <= rounding
            ? 0
            : p.distanceTo(b) <= rounding ? 1 : Chord.projection(p, a, b);
    return places -> places.name(index, t);
  }
}
