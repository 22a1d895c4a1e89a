package org.psep.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.psep.analysis.EigenvalueCases.DISC;
import static org.psep.analysis.EigenvalueCases.INF;
import static org.psep.analysis.EigenvalueCases.PI2;
import static org.psep.analysis.EigenvalueCases.PSEP;
import static org.psep.analysis.EigenvalueCases.assertCovers;
import static org.psep.analysis.EigenvalueCases.comb;
import static org.psep.analysis.EigenvalueCases.curve;
import static org.psep.analysis.EigenvalueCases.domain;
import static org.psep.analysis.EigenvalueCases.estimate;
import static org.psep.analysis.EigenvalueCases.exact;
import static org.psep.analysis.EigenvalueCases.law;
import static org.psep.analysis.EigenvalueCases.measure;
import static org.psep.analysis.EigenvalueCases.met;
import static org.psep.analysis.EigenvalueCases.polygon;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psep.internal.options.Notes;
import org.psep.model.Distribution;
import org.psep.model.Estimate;
import org.psep.model.ExactDomain;
import org.psep.model.Outline;
import org.psep.model.Shape;
import org.psep.shapes.Shapes;
import org.psep.spi.Diagnostics;
import org.psep.spi.Measurement;
import org.psep.spi.Subject;

/** Domains that are hard to mesh, infinite, or beyond the limits. */
class AwkwardEigenvaluesTest {
  /** Gross's domain of three atoms a unit apart, with masses ¼, ½, ¼. */
  private static final double THREE_ATOMS = 6.0468078349;

  private final Notes notes = new Notes();

  private static Estimate of(Shape shape) {
    return met(PrincipalEigenvalue.of(shape), 1e-6);
  }

  private static Subject atoms(List<Double> values, double... weights) {
    return exact(law("discrete", "values", values, "weights", weights));
  }

  private static Map<String, ?> uniform(double lower, double upper) {
    return Map.of("type", "uniform", "lower", lower, "upper", upper);
  }

  private static void assertAgree(Estimate a, Estimate b) {
    assertCovers(a, b.value(), b.error());
  }

  @ParameterizedTest
  @CsvSource({"1e-90, 0", "1e90, 0", "1, 1e6", "0.001, -1000"})
  @Tag("long")
  void theValueScalesAsLengthToTheMinusTwoAtAnyOffset(double scale, double shift) {
    double unit = scale * scale;
    Distribution arcsine = law("arcsine", "affine", Map.of("scale", scale, "shift", shift));
    assertCovers(met(exact(arcsine), 1e-6), DISC / unit, 0);
    assertCovers(
        of(PSEP.shape("disc", Map.of("scale", scale, "shift", List.of(shift, shift)))),
        DISC / unit,
        0);
    assertCovers(
        met(atoms(List.of(shift - scale, shift, shift + scale), 1, 2, 1), 1e-6),
        THREE_ATOMS / unit,
        1e-9 / unit);
  }

  @Test
  @Tag("long")
  void anOffsetThatBlursTheOutlineIsReportedAndCovered() {
    Subject far = exact(law("arcsine", "affine", Map.of("shift", 1e12)));
    assertCovers(estimate(measure(far, 1e-6, notes), "eigenvalue"), DISC, 0);
    assertThat(notes.warnings()).singleElement().asString().contains("only, not 1e-6");
  }

  @Test
  void anOpenDomainHasTheValueOfItsStripAndNoGroundState() {
    Subject open = PSEP.subject(law("uniform"), PSEP.histogram(), 5000, PSEP.boudabraMarkowsky());
    for (Subject subject : List.of(open, atoms(List.of(-1.0, 1.0), 1, 9))) {
      Measurement found = measure(subject, 1e-12, notes);
      assertThat(estimate(found, "eigenvalue").value()).isCloseTo(PI2 / 4, within(1e-14));
      assertThat(found.fields()).isEmpty();
    }
    assertThat(met(PSEP.subject(law("normal"), PSEP.boudabraMarkowsky()), 1e-6).value()).isZero();
    assertThat(notes.warnings()).isEmpty();
  }

  @Test
  void aHeavyTailGivesZeroAndAnExponentialOneTheSquareOfItsRate() {
    assertThat(met(exact(law("pareto", "shape", 3)), 1e-6).value()).isZero();
    assertThat(met(exact(law("weibull", "shape", 0.8)), 1e-6).value()).isZero();
    assertCovers(met(exact(law("exponential", "rate", 3)), 1e-6), 9, 0);
  }

  @ParameterizedTest
  @CsvSource({"normal, 9", "logistic, 40"})
  void aBoundStateIgnoresAFarTail(String id, double cut) {
    assertAgree(met(exact(law(id)), 1e-6), met(exact(law(id, "within", List.of(-cut, cut))), 1e-6));
  }

  @Test
  void aVeryLightAtomSetsTheValueByTheRoomThatItOpens() {
    // Its gap is a channel whatever its mass.
    assertCovers(met(atoms(List.of(0.0, 1.0, 2.0, 100.0), 1, 1, 1, 1e-30), 1e-6), PI2 / 98 / 98, 0);
    // Its slits stand far apart, so the domain holds a long rectangle, and lies in the strip.
    Subject inner = atoms(List.of(-1.0, 0.0, 1.0), 1, 1e-200, 1);
    double half = ((ExactDomain) inner.domain()).height(0).value();
    assertThat(met(inner, 1e-6).value())
        .isBetween(
            PI2 / 4 + Math.pow(Math.PI / (2 * half + 4), 2),
            PI2 / 4 + Math.pow(Math.PI / (2 * half), 2));
  }

  @ParameterizedTest
  @CsvSource({"1e-9", "1e-14"})
  @Tag("long")
  void twoAtomsThatNearlyCoincideActAsOne(double gap) {
    assertCovers(met(atoms(List.of(0.0, 1.0, 1 + gap, 2.0), 1, 1, 1, 1), 1e-6), THREE_ATOMS, 1e-7);
  }

  @Test
  void aNarrowGapBetweenCurvesMeetsTheToleranceAndAgreesWithAFinerOne() {
    Subject gap =
        exact(law("mixture", "components", List.of(uniform(-2, -0.001), uniform(0.001, 2))));
    assertAgree(met(gap, 1e-3), met(gap, 1e-6));
  }

  @Test
  void aPluginsDomainNeedsNoSymmetry() {
    // The strip with slits from ±0.5, moved up.
    Outline moved =
        Outline.between(
            curve(-1, 0, -1, -INF, 0, -INF, 0, -0.2, 0, -INF, 1, -INF, 1, 0),
            curve(-1, 0, -1, INF, 0, INF, 0, 0.8, 0, INF, 1, INF, 1, 0));
    assertCovers(met(PrincipalEigenvalue.of(domain(moved)), 1e-6), 6.5575546784, 1e-10);
    Subject laid =
        PSEP.subject(
            law("beta", "alpha", 2, "beta", 5),
            PSEP.discretizer("cdf-grid", Map.of()),
            5,
            PSEP.gross()::lay);
    assertCovers(met(laid, 1e-6), 99.4927497256, 5e-10);
  }

  /** The squares of the first zeros of Bessel's functions of order 180°/angle. */
  @ParameterizedTest
  @CsvSource({"1, 36351.59747099958", "0.01, 325754633.7302268", "359.99, 9.869728161878273"})
  @Tag("long")
  void thinWedgesAndCracksHaveBesselsValues(double degrees, double reference) {
    assertCovers(of(Shapes.sector(degrees, 1)), reference, 1e-13 * reference);
  }

  @Test
  @Tag("long")
  void aLongChannelHasItsValueAndAFieldOfBoundedSize() {
    PrincipalEigenvalue found =
        PrincipalEigenvalue.of(
            PSEP.shape("rectangle", Map.of("width", 1000, "height", 1, "rotate", 20)));
    assertCovers(met(found, 1e-6), PI2 * (1 + 1e-6), 0);
    assertThat(found.groundState().orElseThrow().size()).isLessThan(250_000);
    // Across its middle it is a channel, and along it a harmonic oscillator.
    assertCovers(of(Shapes.ellipse(1000, 1)), PI2 + 2 * Math.PI / 1000, 1e-5);
  }

  @Test
  void theLowerOfTwoNearlyEqualRoomsIsFound() {
    // Squares of sides 1 and 1.0001, joined by a passage so thin that it moves λ by under 1e-7.
    double s = 1.0001;
    double w = 1e-3;
    Shape rooms = polygon(-1, 0, 1 + s, 0, 1 + s, s, 1, s, 1, w, 0, w, 0, 1, -1, 1);
    assertCovers(of(rooms), 2 * PI2 / (s * s), 1e-7);
  }

  @Test
  @Tag("long")
  void aWallThatBulgesInwardsMeetsTheTolerance() {
    Shape flower = Shapes.curve("1 + 0.3*cos(5*t)");
    assertAgree(of(flower), of(PSEP.shape("curve", Map.of("r", "1 + 0.3*cos(5*t)", "rotate", 17))));
  }

  @Test
  void pastTheLimitsThereIsNoValueButAWarning() {
    assertThat(measure(comb(law("uniform"), 1003), 1e-6, notes).values()).isEmpty();
    assertThat(notes.warnings()).singleElement().asString().contains("1001 slits", "limit of 1000");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PrincipalEigenvalue.of(Shapes.disc(1), 0.1))
        .withMessageContaining("tolerance");
  }

  @Test
  @Tag("long")
  void aShapeTooThinToMeshIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PrincipalEigenvalue.of(Shapes.rectangle(1e6, 1)))
        .withMessageContaining("too thin");
  }

  @Test
  @Tag("long")
  void aThousandSlitsContinueTheSecondOrderConvergenceOfSmallerCombs() {
    double limit = met(exact(law("uniform")), 1e-8).value();
    double excess = met(comb(law("uniform"), 200), 1e-6).value() - limit;
    // Small heaps give fewer digits, and the error then says so.
    Estimate found =
        estimate(measure(comb(law("uniform"), 1002), 1e-6, Diagnostics.NONE), "eigenvalue");
    assertCovers(found, limit + excess * Math.pow(200.0 / 1002, 2), 1e-6);
  }

  /** Rayleigh's series for r = 1 + a·cos(kt), to the second order in a. */
  @ParameterizedTest
  @CsvSource({"0.001, 64, 1e-4, 5.783559", "0.0001, 256, 1e-3, 5.783201"})
  void aRippleInStepWithTheHalvingOfAnArcIsSeen(
      String a, int k, double tolerance, double reference) {
    Shape rippled = Shapes.curve("1 + " + a + "*cos(" + k + "*t)");
    assertCovers(met(PrincipalEigenvalue.of(rippled, tolerance), tolerance), reference, 1e-5);
  }

  @Test
  void aThinNotchIsFollowedToItsTipWhereverItLies() {
    Estimate[] found =
        Stream.of("1", "2.5")
            .map(t -> Shapes.curve("1 - 0.5*exp(-((t - " + t + ")/0.0001)^2)"))
            .map(notched -> met(PrincipalEigenvalue.of(notched, 1e-3), 1e-3))
            .toArray(Estimate[]::new);
    assertAgree(found[0], found[1]);
  }
}
