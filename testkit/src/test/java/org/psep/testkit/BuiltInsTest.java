package org.psep.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.psep.Psep;
import org.psep.internal.options.Catalog;
import org.psep.model.Distribution;
import org.psep.model.Shape;
import org.psep.spi.Construction;
import org.psep.spi.Diagnostics;
import org.psep.spi.Discretizer;
import org.psep.spi.Metric;
import org.psep.spi.Transform;

class BuiltInsTest {
  private static final Psep PSEP = Psep.create(Diagnostics.NONE);

  private static final List<double[]> ELL =
      List.of(new double[][] {{0, 0}, {2, 0}, {2, 1}, {1, 1}, {1, 2}, {0, 2}});

  @TempDir static Path folder;

  /** An id and its options, as name, value, name, value, …. */
  record Named(String id, Map<String, Object> options) {
    static Named of(String id, Object... pairs) {
      Map<String, Object> options = new LinkedHashMap<>();
      for (int i = 0; i < pairs.length; i += 2) {
        options.put((String) pairs[i], pairs[i + 1]);
      }
      return new Named(id, options);
    }
  }

  static Stream<Named> distributions() throws IOException {
    Path data = Files.writeString(folder.resolve("data.csv"), "x\n3\n1\n4\n1\n5\n9\n2\n6\n");
    List<Object> atomAndGap =
        List.of(
            Map.of("type", "uniform", "lower", -3, "upper", -2),
            Map.of("type", "beta", "alpha", 2, "beta", 5),
            Map.of("type", "discrete", "values", List.of(0.25, 4)));
    return Stream.concat(
        Stream.of(
                "uniform",
                "arcsine",
                "semicircle",
                "cantor",
                "triangular",
                "normal",
                "exponential",
                "laplace",
                "logistic",
                "hyperbolic-secant",
                "lognormal")
            .map(Named::of),
        Stream.of(
            Named.of("triangular", "lower", 0, "mode", 0.13, "upper", 1),
            Named.of("triangular", "lower", 0, "mode", 0, "upper", 1),
            Named.of("beta", "alpha", 2, "beta", 5),
            Named.of("beta", "alpha", 0.01, "beta", 0.01),
            Named.of("beta", "alpha", 0.01, "beta", 1e6),
            Named.of("beta", "alpha", 1e6, "beta", 1e6),
            Named.of("normal", "within", List.of(30, 31)),
            Named.of("normal", "within", List.of(-31, -30)),
            Named.of("normal", "within", List.of(50, "inf")),
            Named.of("normal", "mean", 1e6),
            Named.of("normal", "sd", 1e-9),
            Named.of("normal", "sd", 1e9),
            Named.of("gamma", "shape", 0.3, "scale", 2),
            Named.of("weibull", "shape", 0.7),
            Named.of("pareto", "shape", 1.5),
            Named.of("pareto", "shape", 3, "center", true),
            Named.of("student-t", "dof", 1.5),
            Named.of("student-t", "dof", 5),
            Named.of("binomial", "trials", 20, "p", 0.3),
            Named.of("poisson", "mean", 4),
            Named.of(
                "poisson",
                "mean",
                4,
                "within",
                List.of(2, "inf"),
                "affine",
                Map.of("scale", -0.1, "shift", 0.3)),
            Named.of("geometric", "p", 0.3),
            Named.of("discrete", "values", List.of(2, -1, 2, 0), "weights", List.of(1, 2, 3, 4)),
            Named.of("mixture", "components", atomAndGap),
            Named.of("mixture", "components", atomAndGap, "affine", Map.of("scale", -3)),
            Named.of("mixture", "components", atomAndGap, "within", List.of(-1, 4)),
            Named.of(
                "mixture", "components", List.of("normal", Map.of("type", "normal", "mean", 1e-9))),
            Named.of(
                "mixture",
                "components",
                List.of("normal", Map.of("type", "normal", "mean", 1000)),
                "weights",
                List.of(1, 1e-6)),
            Named.of("formula", "density", "exp(-abs(x - 0.3)^3)"),
            Named.of("formula", "density", "x^-0.5 * (1 + abs(x - 0.4))", "lower", 0, "upper", 1),
            Named.of("formula", "cdf", "1 / (1 + exp(-x))"),
            Named.of("formula", "cdf", "x/2 + (x >= 0.4)/2", "lower", 0, "upper", 1),
            Named.of("formula", "quantile", "-log(1 - u)"),
            Named.of("formula", "quantile", "max(u, 0.3) + (u > 0.6)"),
            Named.of("exit", "shape", Map.of("type", "polygon", "vertices", ELL)),
            Named.of("exit", "shape", "disc", "start", List.of(0.3, 0.5)),
            Named.of(
                "exit",
                "shape",
                Map.of("type", "regular-polygon", "sides", 3, "rotate", 90),
                "affine",
                Map.of("scale", -2, "shift", 1)),
            Named.of("data", "file", data),
            Named.of("data", "file", data, "bins", 8)));
  }

  static Stream<Named> discretizers() {
    return Stream.of(
        Named.of("cdf-grid"),
        Named.of("cdf-grid", "placement", "midpoint"),
        Named.of("cdf-grid", "placement", "mean"),
        Named.of("density-taylor"),
        Named.of("histogram"),
        Named.of("quantile-grid"),
        Named.of("optimal"),
        Named.of("optimal", "norm", 1),
        Named.of("truncation"),
        Named.of("truncation", "tail", "center", "inner", "histogram"),
        Named.of("truncation", "tail", "condition", "inner", "optimal"));
  }

  static Stream<Named> transforms() {
    return Stream.of("log-sine", "multipole", "fft").map(Named::of);
  }

  static Stream<Named> constructions() {
    return Stream.of("gross", "boudabra-markowsky").map(Named::of);
  }

  static Stream<Named> metrics() {
    return Stream.concat(
        Stream.of(
                "moments",
                "quantile-error",
                "domain-error",
                "conformal-radius",
                "area",
                "seconds",
                "shape-area",
                "energy")
            .map(Named::of),
        Stream.of(Named.of("eigenvalue", "tolerance", 1e-3)));
  }

  static Stream<Named> shapes() {
    return Stream.of(
        Named.of("polygon", "vertices", ELL),
        Named.of("regular-polygon", "sides", 7, "rotate", 10),
        Named.of("rectangle", "width", 50, "height", 1),
        Named.of("ellipse", "width", 50, "height", 1, "rotate", 30, "shift", List.of(1000, -3)),
        Named.of("disc", "scale", 1e-9),
        Named.of("sector", "angle", 359),
        Named.of("curve", "r", "1 + cos(t)"),
        Named.of("curve", "r", "1 + 0.3*cos(5*t)"),
        Named.of("curve", "r", "1 + 0.1*exp(-(1000*(t - 1))^2)"),
        Named.of("curve", "x", "sin(t)^3", "y", "cos(t)^3"),
        Named.of(
            "curve", "x", "sign(cos(t))*abs(cos(t))^0.8", "y", "sign(sin(t))*abs(sin(t))^0.8"));
  }

  @Test
  void everyBuiltInIsTried() throws IOException {
    assertThat(
            Stream.of(
                    distributions(),
                    discretizers(),
                    transforms(),
                    constructions(),
                    metrics(),
                    shapes())
                .flatMap(all -> all)
                .map(Named::id)
                .distinct())
        .containsExactlyInAnyOrderElementsOf(
            Catalog.onClassPath().stream().map(Catalog.Entry::id).toList());
  }

  @Nested
  @ParameterizedClass
  @MethodSource("org.psep.testkit.BuiltInsTest#shapes")
  class Shapes extends ShapeContract {
    @Parameter Named part;

    @Override
    protected Shape shape() {
      return PSEP.shape(part.id, part.options);
    }
  }

  @Nested
  @ParameterizedClass
  @MethodSource("org.psep.testkit.BuiltInsTest#distributions")
  class Distributions extends DistributionContract {
    @Parameter Named part;

    @Override
    protected Distribution distribution() {
      return PSEP.distribution(part.id, part.options);
    }

    @Override
    protected double absoluteError() {
      return 0;
    }
  }

  @Nested
  @ParameterizedClass
  @MethodSource("org.psep.testkit.BuiltInsTest#discretizers")
  class Discretizers extends DiscretizerContract {
    @Parameter Named part;

    @Override
    protected Discretizer discretizer() {
      return PSEP.discretizer(part.id, part.options);
    }
  }

  @Nested
  @ParameterizedClass
  @MethodSource("org.psep.testkit.BuiltInsTest#transforms")
  class Transforms extends TransformContract {
    @Parameter Named part;

    @Override
    protected Transform transform() {
      return PSEP.transform(part.id, part.options);
    }

    /** The FFT's error is about (cell/distance)² of a jump, and its cell is 1e-4. */
    @Override
    protected double tolerance() {
      return part.id.equals("fft") ? 1e-5 : super.tolerance();
    }
  }

  @Nested
  @ParameterizedClass
  @MethodSource("org.psep.testkit.BuiltInsTest#constructions")
  class Constructions extends ConstructionContract {
    @Parameter Named part;

    @Override
    protected Construction construction() {
      return PSEP.construction(part.id, part.options);
    }
  }

  @Nested
  @ParameterizedClass
  @MethodSource("org.psep.testkit.BuiltInsTest#metrics")
  class Metrics extends MetricContract {
    @Parameter Named part;

    @Override
    protected Metric metric() {
      return PSEP.metric(part.id, part.options);
    }
  }
}
