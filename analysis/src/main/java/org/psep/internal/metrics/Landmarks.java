package org.psep.internal.metrics;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psep.internal.numerics.Roots;
import org.psep.model.Point;
import org.psep.model.Region;

/**
 * What the errors of a domain are measured on: its boundary points at the levels 0.05, 0.10, …,
 * 0.95, and the first coefficients of its conformal map.
 */
public record Landmarks(List<Optional<Point>> points, List<Point> coefficients) {
  /** On |z| = 0.9 the later coefficients weigh less than 2e-11 of the error. */
  private static final int COEFFICIENTS = 256;

  private static final double RADIUS = 0.9;
  private static final int ANGLES = 512;

  /** A peak between two of the angles rises less than 2% above them: the series is that smooth. */
  private static final double NEAR_TOP = 0.98;

  /** Several metrics, cases and figures ask for the landmarks of one region. */
  private static final Map<Region, AtomicReference<Landmarks>> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** The landmarks of a region, which are computed once for as long as it is in use. */
  public static Landmarks of(Region region) {
    // A Lazy would hold on to the region, and so keep its own entry alive.
    AtomicReference<Landmarks> slot = KNOWN.computeIfAbsent(region, key -> new AtomicReference<>());
    synchronized (slot) {
      Landmarks known = slot.get();
      if (known == null) {
        known = compute(region);
        slot.set(known);
      }
      return known;
    }
  }

  private static Landmarks compute(Region region) {
    Landmarks landmarks =
        new Landmarks(
            IntStream.range(1, 20).mapToObj(k -> region.pointAt(k / 20.0)).toList(),
            region.coefficients(COEFFICIENTS));
    if (landmarks.coefficients.size() != COEFFICIENTS
        || Stream.concat(landmarks.coefficients.stream(), landmarks.finitePoints().stream())
            .anyMatch(p -> !Double.isFinite(p.x() + p.y()))) {
      throw new IllegalArgumentException(
          "returned coefficients or boundary points that are missing or not finite");
    }
    return landmarks;
  }

  public List<Point> finitePoints() {
    return points.stream().flatMap(Optional::stream).toList();
  }

  /** The greatest distance between points at one level, if both domains have any. */
  public OptionalDouble boundaryError(Landmarks exact) {
    return IntStream.range(0, points.size())
        .filter(k -> points.get(k).isPresent() && exact.points.get(k).isPresent())
        .mapToDouble(k -> points.get(k).orElseThrow().distanceTo(exact.points.get(k).orElseThrow()))
        .max();
  }

  /** max |G_n − G| on |z| = 0.9, without the constant terms. */
  public double mapError(Landmarks exact) {
    PowerSeries difference =
        new PowerSeries(
            IntStream.range(0, COEFFICIENTS)
                .mapToObj(
                    k ->
                        new Point(
                            coefficients.get(k).x() - exact.coefficients.get(k).x(),
                            coefficients.get(k).y() - exact.coefficients.get(k).y()))
                .toList());
    DoubleUnaryOperator size = angle -> difference.at(RADIUS, angle).distanceTo(new Point(0, 0));
    double step = 2 * Math.PI / ANGLES;
    double[] sampled =
        IntStream.range(0, ANGLES).mapToDouble(i -> size.applyAsDouble(i * step)).toArray();
    double top = Arrays.stream(sampled).max().orElseThrow();
    double best = top;
    for (int i = 0; i < ANGLES; i++) {
      if (sampled[i] > NEAR_TOP * top
          && sampled[i] >= sampled[(i + 1) % ANGLES]
          && sampled[i] > sampled[(i + ANGLES - 1) % ANGLES]) {
        best = Math.max(best, Roots.maximum(size, (i - 1) * step, (i + 1) * step, 1e-7).value());
      }
    }
    return best;
  }
}
