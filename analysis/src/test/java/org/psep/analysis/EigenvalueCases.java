package org.psep.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.ArgumentMatchers.anyDouble;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.psep.Psep;
import org.psep.internal.options.Notes;
import org.psep.model.Curve;
import org.psep.model.Distribution;
import org.psep.model.Domain;
import org.psep.model.Estimate;
import org.psep.model.Outline;
import org.psep.model.Point;
import org.psep.model.Shape;
import org.psep.spi.Diagnostics;
import org.psep.spi.Measurement;
import org.psep.spi.Subject;

/** What the tests of the eigenvalue share. */
final class EigenvalueCases {
  static final Psep PSEP = Psep.create(Diagnostics.NONE);
  static final double INF = Double.POSITIVE_INFINITY;
  static final double PI2 = Math.PI * Math.PI;

  /** The square of the first zero of J₀. */
  static final double DISC = 5.783185962946785;

  /** Three unit squares. */
  static final double ELL = 9.6397238440219;

  private EigenvalueCases() {}

  static Shape ell() {
    return polygon(0, 0, 2, 0, 2, 1, 1, 1, 1, 2, 0, 2);
  }

  static Shape polygon(double... xy) {
    return Shape.polygon(
        IntStream.range(0, xy.length / 2)
            .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
            .toList());
  }

  static Curve curve(double... xy) {
    return Curve.of(
        IntStream.range(0, xy.length / 2).mapToDouble(i -> xy[2 * i]).toArray(),
        IntStream.range(0, xy.length / 2).mapToDouble(i -> xy[2 * i + 1]).toArray());
  }

  /** A plugin's domain, of which only the geometry is known. */
  static Domain domain(Outline outline) {
    Domain domain = mock(Domain.class);
    when(domain.outline(anyDouble())).thenReturn(outline);
    when(domain.start()).thenReturn(new Point(0, 0));
    return domain;
  }

  static Distribution law(String id, Object... options) {
    return PSEP.distribution(
        id,
        IntStream.range(0, options.length / 2)
            .boxed()
            .collect(Collectors.toMap(i -> (String) options[2 * i], i -> options[2 * i + 1])));
  }

  static Subject exact(Distribution mu) {
    return PSEP.subject(mu, PSEP.gross());
  }

  static Subject comb(Distribution mu, int n) {
    return PSEP.subject(mu, PSEP.discretizer("cdf-grid", Map.of()), n, PSEP.gross());
  }

  static Measurement measure(Subject subject, double tolerance, Diagnostics diagnostics) {
    return Metrics.measure(subject, List.of(Metrics.eigenvalue(tolerance)), diagnostics);
  }

  static Estimate estimate(Measurement found, String name) {
    assertThat(found.values()).containsKeys(name, name + "Error");
    return new Estimate(
        found.values().getOrDefault(name, 0.0), found.values().getOrDefault(name + "Error", 0.0));
  }

  /** λ of a subject, which must meet the tolerance without a warning. */
  static Estimate met(Subject subject, double tolerance) {
    Notes notes = new Notes();
    Estimate found = estimate(measure(subject, tolerance, notes), "eigenvalue");
    assertThat(notes.warnings()).isEmpty();
    assertThat(found.error()).isLessThanOrEqualTo(tolerance * found.value());
    return found;
  }

  static Estimate met(PrincipalEigenvalue found, double tolerance) {
    assertThat(found.error()).isLessThanOrEqualTo(tolerance * found.value());
    return new Estimate(found.value(), found.error());
  }

  /** The error must cover the distance to a reference, which is itself rounded. */
  static void assertCovers(Estimate found, double reference, double rounding) {
    assertThat(found.value()).isCloseTo(reference, within(found.error() + rounding));
  }
}
