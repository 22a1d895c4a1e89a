package org.psep.internal.spectrum;

import java.util.List;
import org.psep.model.Point;

/**
 * The boundary of what is meshed, anticlockwise, in a frame where its size is about 1.
 *
 * @param breadth a length no greater than the domain's widest part
 * @param mirrored whether it is the upper half of a domain that is symmetric about y = 0
 */
record Loop(List<Side> sides, Frame frame, double breadth, boolean mirrored) {
  /** An origin and a unit of length. The unit is a power of 2, so that scaling rounds nothing. */
  record Frame(Point origin, double unit) {
    static Frame around(Point origin, double size) {
      return new Frame(origin, Math.scalb(1.0, Math.getExponent(size)));
    }

    Point into(Point p) {
      return new Point((p.x() - origin.x()) / unit, (p.y() - origin.y()) / unit);
    }

    Point outOf(Point p) {
      return new Point(origin.x() + p.x() * unit, origin.y() + p.y() * unit);
    }
  }
}
