package org.psep.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.psep.internal.numerics.Roots;
import org.psep.model.CircleFunction;
import org.psep.model.Curve;
import org.psep.model.Domain;
import org.psep.model.PiecewiseQuantile;
import org.psep.model.Point;
import org.psep.model.Slit;
import org.psep.spi.Construction;
import org.psep.spi.Diagnostics;

/** What every {@link Construction} must satisfy. Its heights come from the closed form. */
public abstract class ConstructionContract {
  private static final int ANGLES = 4000;

  /** For subclasses. */
  protected ConstructionContract() {}

  /** Returns the construction to test. */
  protected abstract Construction construction();

  private void forEachDomain(BiConsumer<PiecewiseQuantile, Domain> check) {
    Examples.quantiles()
        .forEach(
            q -> check.accept(q, construction().domain(q, new ClosedForm(), Diagnostics.NONE)));
  }

  /** Evenly spaced, at an irrational offset that keeps them off the jumps. */
  private static double[] angles(int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> 2 * Math.PI * (i + Math.sqrt(0.2)) / count - Math.PI)
        .toArray();
  }

  private static Point polar(double radius, double angle) {
    return new Point(radius * Math.cos(angle), radius * Math.sin(angle));
  }

  @Test
  void phiHasTheDistributionOfTheQuantile() {
    for (PiecewiseQuantile q : Examples.quantiles()) {
      double[] values = Arrays.stream(angles(ANGLES)).map(construction().lay(q)::valueAt).toArray();
      for (int k = 1; k < 20; k++) {
        double x = q.quantile(k / 20.0) + 1e-9;
        assertEquals(
            q.cdf(x),
            Arrays.stream(values).filter(v -> v <= x).count() / (double) ANGLES,
            20.0 / ANGLES,
            "the share of the circle on which φ ≤ " + x);
      }
    }
  }

  @Test
  void motionStartsInsideAtTheMean() {
    forEachDomain(
        (q, domain) -> {
          assertEquals(
              0,
              domain.start().distanceTo(new Point(q.mean(), 0)),
              1e-12,
              "the start's distance from the mean");
          assertEquals(
              0,
              domain.start().distanceTo(domain.map(new Point(0, 0))),
              1e-12,
              "the start's distance from G(0)");
          assertTrue(domain.contains(domain.start()), "the start lies outside");
        });
  }

  @Test
  void eachAtomHasASlitThatEndsAtItsTip() {
    forEachDomain(
        (q, domain) -> {
          assertEquals(
              q.atoms(q.left(0), q.right(q.size() - 1)).stream()
                  .map(atom -> List.of(atom.x(), atom.mass()))
                  .toList(),
              domain.slits().stream().map(slit -> List.of(slit.x(), slit.mass())).toList());
          for (Slit slit :
              Stream.concat(domain.slits().stream(), domain.floorSlits().stream()).toList()) {
            if (q.left(0) < slit.x() && slit.x() < q.right(q.size() - 1)) {
              assertEquals(
                  0,
                  domain.distanceToBoundary(new Point(slit.x(), slit.tip())),
                  1e-9,
                  "the distance of the tip at " + slit.x() + " from the boundary");
              assertTrue(
                  DoubleStream.of(-1e-3, 1e-3)
                      .anyMatch(dy -> domain.contains(new Point(slit.x(), slit.tip() + dy))),
                  "the slit at " + slit.x() + " goes on past its tip");
            }
          }
        });
  }

  @Test
  void boundaryIsPhiAndItsTransformAndTheLimitOfTheMap() {
    forEachDomain(
        (q, domain) -> {
          CircleFunction phi = construction().lay(q);
          double[] angles = angles(50);
          Curve boundary = domain.boundaryAt(angles.clone());
          for (int i = 0; i < angles.length; i++) {
            Point point = new Point(boundary.x(i), boundary.y(i));
            assertEquals(
                0,
                point.distanceTo(new Point(phi.valueAt(angles[i]), ClosedForm.at(phi, angles[i]))),
                1e-9,
                "the distance from (φ, Hφ) at " + angles[i]);
            assertEquals(
                0,
                point.distanceTo(domain.map(polar(1 - 1e-9, angles[i]))),
                1e-6,
                "the distance from G at " + angles[i]);
            assertEquals(
                0,
                domain.distanceToBoundary(point),
                1e-5,
                "the distance from the outline at " + angles[i]);
            assertTrue(
                domain.contains(domain.map(polar(0.95, angles[i]))),
                "G leaves the domain at " + angles[i]);
          }
        });
  }

  @Test
  void coefficientsAreThoseOfTheMapAndHoldTheVariance() {
    forEachDomain(
        (q, domain) -> {
          List<Point> c = domain.coefficients(2000);
          assertEquals(
              q.variance(),
              c.stream().mapToDouble(p -> (p.x() * p.x() + p.y() * p.y()) / 2).sum(),
              5e-3 * q.variance(),
              "half the sum of |c_k|²");
          Complex sum = Complex.ZERO;
          for (int k = c.size() - 1; k >= 0; k--) {
            sum = sum.add(new Complex(c.get(k).x(), c.get(k).y())).multiply(new Complex(0.3, 0.6));
          }
          assertEquals(
              0,
              domain
                  .map(new Point(0.3, 0.6))
                  .distanceTo(new Point(q.mean() + sum.getReal(), sum.getImaginary())),
              1e-10,
              "the distance of the series from G");
        });
  }

  /** The exact domain is held against (φ, Hφ) itself, since a built-in's two domains share code. */
  @Test
  void exactDomainOfAPiecewiseQuantileIsItsDomain() {
    for (PiecewiseQuantile q : Examples.quantiles()) {
      CircleFunction phi = construction().lay(q);
      construction()
          .exact(q, new ClosedForm())
          .ifPresent(
              exact -> {
                for (double level : new double[] {0.27, 0.62, 0.81}) {
                  double x = q.quantile(level);
                  double y = heightOver(phi, x);
                  assertEquals(
                      0,
                      new Point(x, y).distanceTo(exact.pointAt(level).orElseThrow()),
                      1e-8,
                      "the distance at the level " + level);
                  assertEquals(y, exact.height(x).value(), 1e-8, "the height at " + x);
                }
              });
    }
  }

  /** Hφ where φ falls through x, or else where it rises through it; at an atom, the slit's tip. */
  private static double heightOver(CircleFunction phi, double x) {
    double found = Double.NaN;
    double value = phi.valueAt(-Math.PI);
    for (int i = 0; i < phi.size(); value += phi.rise(i++)) {
      double rise = phi.rise(i);
      double share = (x - value) / rise;
      double rest = i == 0 ? phi.to(phi.size() - 1) - 2 * Math.PI : phi.to(i - 1);
      if (rise > 0 && !Double.isNaN(found)) {
        continue;
      }
      if (rise != 0 && Math.abs(x - value) < 1e-12 && rest < phi.from(i)) {
        double sign = Math.signum(rise);
        found =
            sign
                * Roots.maximum(
                        theta -> sign * ClosedForm.at(phi, Math.IEEEremainder(theta, 2 * Math.PI)),
                        rest,
                        phi.from(i),
                        1e-9)
                    .value();
      } else if (phi.from(i) < phi.to(i) && 1e-9 < share && share < 1 - 1e-9) {
        found = ClosedForm.at(phi, phi.from(i) + share * (phi.to(i) - phi.from(i)));
      }
    }
    return found;
  }

  @Test
  void pointMassIsRefused() {
    assertThrows(
        IllegalArgumentException.class,
        () ->
            construction()
                .domain(
                    PiecewiseQuantile.builder().atom(1, 0).build(),
                    new ClosedForm(),
                    Diagnostics.NONE));
  }
}
