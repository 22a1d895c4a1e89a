package org.psep.internal.domain;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.psep.model.Point;

/** The coefficients of the conformal map, c_k = (1/iπk) ∮ e^{−ikθ} dφ. */
public final class Coefficients {
  private Coefficients() {}

  /**
   * c_1, …, c_count, for a φ that begins to rise at the angle 0. A side that φ jumps has no rises.
   */
  public static List<Point> of(
      @Nullable Rises floor,
      @Nullable Rises ceiling,
      double floorShare,
      double ceilingShare,
      int count) {
    Arguments.checkCount(count);
    Modes up = Modes.of(floor, floorShare, count);
    Modes down =
        floor != null && floor.equals(ceiling) && floorShare == ceilingShare
            ? up
            : Modes.of(ceiling, ceilingShare, count);
    // The modes are of e^{−ikα} − 1, with α measured from the nearer of φ's two extremes. The ones
    // that they leave out cancel, but for the difference of the two sides' medians.
    double apart = floor == null || ceiling == null ? 0 : floor.middle() - ceiling.middle();
    return IntStream.range(0, count)
        .mapToObj(
            i -> {
              Complex top = turned(-(i + 1) * floorShare);
              Complex sum =
                  up.lower[i]
                      .subtract(down.lower[i].conjugate())
                      .add(apart)
                      .add(
                          top.multiply(
                              up.upper[i].conjugate().subtract(down.upper[i]).subtract(apart)))
                      .divide(Math.PI * (i + 1));
              return new Point(sum.getImaginary() + 0.0, 0 - sum.getReal());
            })
        .toList();
  }

  /** The coefficients of φ turned to begin at an angle. */
  static List<Point> turned(List<Point> c, double start) {
    return start == 0
        ? c
        : IntStream.range(0, c.size())
            .mapToObj(
                i ->
                    new Complex(c.get(i).x(), c.get(i).y())
                        .multiply(turned(-(i + 1) * (start / Circuit.TURN))))
            .map(z -> new Point(z.getReal() + 0.0, z.getImaginary() + 0.0))
            .toList();
  }

  /** e^{2πit}, exactly at whole and half turns. */
  private static Complex turned(double turns) {
    double t = Math.IEEEremainder(turns, 1);
    return Math.abs(t) == 0.5
        ? new Complex(-1)
        : new Complex(Math.cos(Circuit.TURN * t), Math.sin(Circuit.TURN * t));
  }

  private record Modes(Complex[] lower, Complex[] upper) {
    static Modes of(@Nullable Rises rises, double share, int count) {
      Rises some = rises == null ? new Rises(0) : rises;
      return new Modes(
          some.lowerModes(Circuit.TURN * share, count),
          some.upperModes(Circuit.TURN * share, count));
    }
  }
}
