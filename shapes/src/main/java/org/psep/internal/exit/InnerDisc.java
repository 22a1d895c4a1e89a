package org.psep.internal.exit;

import java.util.List;
import org.psep.model.Point;

/** About the largest disc inside a shape that touches a panel's middle. */
record InnerDisc(Point centre, double radius) {
  /** The points that stand for each panel of the boundary. */
  private static final int PROBES = 32;

  static InnerDisc beside(Panel panel, List<Panel> boundary) {
    double u = panel.share(0.5);
    Point foot = panel.at(u);
    Point v = panel.branch.velocity(panel.from + u * (panel.to - panel.from));
    double perSpeed = (panel.branch.isForwards() ? 1 : -1) / Math.hypot(v.x(), v.y());
    double nx = -v.y() * perSpeed;
    double ny = v.x() * perSpeed;
    double radius = Double.POSITIVE_INFINITY;
    for (Panel other : boundary) {
      for (int k = 0; k <= PROBES; k++) {
        Point p = other.at((double) k / PROBES);
        double inwards = (p.x() - foot.x()) * nx + (p.y() - foot.y()) * ny;
        double distance = p.distanceTo(foot);
        // Points that lie on the tangent, or at the foot, up to rounding bound no disc.
        if (inwards > 1e-6 * distance && distance > 1e-3 * panel.length) {
          radius = Math.min(radius, distance * distance / (2 * inwards));
        }
      }
    }
    return new InnerDisc(new Point(foot.x() + radius * nx, foot.y() + radius * ny), radius);
  }
}
