package org.psep.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psep.Psep;
import org.psep.internal.testing.Parts;
import org.psep.model.Atom;
import org.psep.model.Distribution;
import org.psep.model.ExactDomain;
import org.psep.model.Point;
import org.psep.model.Shape;

class ReferenceValuesTest {
  private static final Psep PSEP = Psep.create();

  private static ExactDomain symmetrized(Distribution mu) {
    return PSEP.exactDomain(mu, PSEP.gross());
  }

  /** The second is problem 10 of the SIAM 100-digit challenge. */
  @ParameterizedTest
  @CsvSource({"2, 0.109769799414207, 1e-12", "10, 3.8375879792512261e-7, 1e-9"})
  void aRectanglesEndsAreAtomsOfTheKnownMass(double width, double mass, double relative) {
    Distribution mu = Shapes.exit(Shapes.rectangle(width, 1));
    assertThat(mu.atoms(-width, width)).extracting(Atom::x).containsExactly(-width / 2, width / 2);
    assertThat(mu.atoms(-width, width).stream().mapToDouble(Atom::mass).sum())
        .isCloseTo(mass, withinPercentage(100 * relative));
  }

  @Test
  void theLShapeHasGopalAndTrefethensSecondMoment() {
    Distribution mu =
        Parts.mu(
            "{type: exit, start: [0.99, 0.99], shape: {type: polygon, vertices: [[0, 0], [2, 0],"
                + " [2, 1], [1, 1], [1, 2], [0, 2]]}}");
    assertThat(mu.integral(x -> 2 * x * mu.survival(x), 0, 2).value())
        .isCloseTo(1.0267919261073, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "3, 0.16666666666666667",
    "4, 0.294685413126055",
    "5, 0.364484693506543",
    "6, 0.404788131390034"
  })
  void aRegularPolygonHasItsVarianceAtAnyRotation(int sides, double variance) {
    for (double angle : new double[] {0, 17, 45}) {
      assertThat(Shapes.exit(Shapes.regularPolygon(sides, 1).rotated(angle)).variance())
          .isCloseTo(variance, within(1e-12));
    }
  }

  /** The expected exit time from the centre is a²b²/(a² + b²). */
  @Test
  void anEllipseHasItsExitTimeAsVarianceAndComesBackAsItself() {
    Distribution mu = Shapes.exit(Shapes.ellipse(4, 2));
    assertThat(mu.variance()).isCloseTo(0.8, within(1e-12));
    ExactDomain domain = symmetrized(mu);
    for (double x : new double[] {-1.99, -0.7, 0, 1.3}) {
      assertThat(domain.height(x).value()).isCloseTo(Math.sqrt(1 - x * x / 4), within(1e-10));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "shape: {type: regular-polygon, sides: 3, rotate:"
            + " 90}|0.39846526854296|0.87677314933554|0.53440085751773|0.26344215368009|1.1243436",
        "shape: disc, start: [0,"
            + " 0.5]|0.39561856045727|0.74387714582230|0.74999319044328|0.67555781675713|2.4443928"
      })
  void cdfHeightsAndAreaAreTheKnownOnes(
      String options, double f1, double f2, double y1, double y2, double area) {
    Distribution mu = Parts.mu("{type: exit, " + options + "}");
    assertThat(mu.cdf(-0.2)).isCloseTo(f1, within(1e-12));
    assertThat(mu.cdf(0.5)).isCloseTo(f2, within(1e-12));
    ExactDomain domain = symmetrized(mu);
    assertThat(domain.height(-0.2).value()).isCloseTo(y1, within(1e-10));
    assertThat(domain.height(0.5).value()).isCloseTo(y2, within(1e-10));
    assertThat(domain.area().orElseThrow().value()).isCloseTo(area, within(1e-7));
  }

  /** z = (1 + w)²/2 maps the disc onto the cardioid, with 0 going to ½; Σ|c_k|²/2 is 5/8. */
  @Test
  void aCardioidHasTheVarianceOfItsConformalMap() {
    assertThat(Shapes.exit(Shapes.curve("1 + cos(t)"), new Point(0.5, 0)).variance())
        .isCloseTo(0.625, within(1e-12));
  }

  @Test
  void aStartNearTheRimOfADiscFollowsPoissonsKernel() {
    double r = 1 - 1e-6;
    Distribution mu = Shapes.exit(Shapes.disc(1), new Point(r, 0));
    for (double x : new double[] {-0.5, 0.9, 0.999999}) {
      double exact = 2 / Math.PI * Math.atan((1 - r) / (1 + r) * Math.sqrt((1 + x) / (1 - x)));
      assertThat(mu.cdf(x)).isCloseTo(exact, within(1e-12));
    }
  }

  @Tag("long")
  @ParameterizedTest
  @CsvSource({"rectangle", "ellipse"})
  void aShapeOfAspect50ComesBackAsItself(String id) {
    ExactDomain domain =
        symmetrized(Parts.mu("{type: exit, shape: {type: " + id + ", width: 50, height: 1}}"));
    for (double share : new double[] {-0.99, -0.6, 0, 0.3, 0.9, 0.99}) {
      assertThat(domain.height(25 * share).value())
          .isCloseTo(id.equals("ellipse") ? Math.sqrt(1 - share * share) / 2 : 0.5, within(1e-6));
    }
  }

  @Test
  void theDensityIsInfiniteAtAVerticalTangent() {
    for (Shape shape : List.of(Shapes.disc(1), Shapes.ellipse(3, 1).rotated(25).shifted(7, 0))) {
      Distribution mu = Shapes.exit(shape);
      assertThat(mu.density(mu.support().lower())).isInfinite();
      assertThat(mu.density(mu.support().upper())).isInfinite();
    }
    assertThat(Shapes.exit(Shapes.disc(1)).density(0)).isCloseTo(1 / Math.PI, within(1e-11));
  }

  /** Five heights short of its ends, a rectangle's tails are a strip's to 3e-14. */
  @ParameterizedTest
  @CsvSource({"22", "25", "28", "30", "47"})
  void tailsDownAChannelErrByLessThanTwiceTheEstimate(double width) {
    Distribution mu = Shapes.exit(Shapes.rectangle(width, 1));
    for (double x = 0.3; x < width / 2 - 5; x += 0.17) {
      double exact = 2 / Math.PI * Math.atan(Math.exp(-Math.PI * x));
      assertThat(mu.survival(x)).isCloseTo(exact, within(2 * exact * mu.relativeError(x)));
      assertThat(mu.cdf(-x)).isCloseTo(exact, within(2 * exact * mu.relativeError(-x)));
      assertThat(mu.relativeError(x)).isLessThan(1e-7);
    }
  }

  /** An end of a long strip of the height 1 has the mass (4/π)·exp(−π·width/2), up to its cube. */
  @Tag("long")
  @ParameterizedTest
  @CsvSource({"30", "100"})
  void aLongRectanglesEndsKeepTheirRelativeAccuracy(double width) {
    Distribution mu = Shapes.exit(Shapes.rectangle(width, 1));
    assertThat(mu.atoms(-width, width).stream().mapToDouble(Atom::mass).sum())
        .isCloseTo(8 / Math.PI * Math.exp(-Math.PI * width / 2), withinPercentage(1e-6));
    assertThat(symmetrized(mu).area().orElseThrow().value()).isCloseTo(width, within(1e-6));
  }
}
