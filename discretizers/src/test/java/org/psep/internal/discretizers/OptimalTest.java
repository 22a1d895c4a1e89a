package org.psep.internal.discretizers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psep.Psep;
import org.psep.model.Distribution;
import org.psep.model.PiecewiseQuantile;
import org.psep.spi.Diagnostics;

class OptimalTest {
  private static final Psep PSEP = Psep.create();
  private static final int GRID = 1000;

  /** The mean of the norm-th power of the distance to the nearest of the scheme's atoms. */
  private static double error(Distribution mu, int n, int norm) {
    PiecewiseQuantile q =
        new Optimal(new Optimal.Options(norm)).discretize(mu, n, Diagnostics.NONE);
    double sum = 0;
    for (int i = 0; i < q.size(); i++) {
      double atom = q.left(i);
      double a = i == 0 ? mu.support().lower() : (q.left(i - 1) + atom) / 2;
      double b = i == q.size() - 1 ? mu.support().upper() : (atom + q.left(i + 1)) / 2;
      sum += mu.integral(x -> norm * Math.pow(atom - x, norm - 1) * mu.mass(a, x), a, atom).value();
      sum += mu.integral(x -> norm * Math.pow(x - atom, norm - 1) * mu.mass(x, b), atom, b).value();
    }
    return sum;
  }

  /** The least squared error of n cells whose ends lie on a grid in [0, 1], by trying all. */
  private static double leastOnGrid(Distribution mu, int n) {
    double[][] moments = new double[GRID + 1][3];
    for (int i = 1; i <= GRID; i++) {
      double a = (i - 1.0) / GRID;
      double b = (double) i / GRID;
      double mass = mu.mass(a, b);
      moments[i][0] = moments[i - 1][0] + mass;
      moments[i][1] = moments[i - 1][1] + a * mass + mu.integral(x -> mu.mass(x, b), a, b).value();
      moments[i][2] =
          moments[i - 1][2] + a * a * mass + mu.integral(x -> 2 * x * mu.mass(x, b), a, b).value();
    }
    double[] best = new double[GRID + 1];
    Arrays.fill(best, 1, GRID + 1, Double.POSITIVE_INFINITY);
    for (int k = 0; k < n; k++) {
      for (int to = GRID; to > 0; to--) {
        for (int from = 0; from < to; from++) {
          double first = moments[to][1] - moments[from][1];
          double mass = moments[to][0] - moments[from][0];
          best[to] =
              Math.min(
                  best[to], best[from] + moments[to][2] - moments[from][2] - first * first / mass);
        }
      }
    }
    return best[GRID];
  }

  @ParameterizedTest
  @CsvSource({"0.01, 0.01, 12", "0.01, 0.01, 5", "0.02, 0.1, 9"})
  void noPartitionOfAGridBeatsItOnALawWithTwoPoles(double alpha, double beta, int n) {
    Distribution mu = PSEP.distribution("beta", Map.of("alpha", alpha, "beta", beta));
    double least = leastOnGrid(mu, n);
    assertThat(error(mu, n, 2)).isBetween(0.999 * least, (1 + 1e-9) * least);
  }

  @ParameterizedTest
  @CsvSource({"1, 4", "1, 11", "2, 4", "2, 7", "2, 30"})
  void distantUniformsShareTheAtomsInTheBestWay(int norm, int n) {
    double[] widths = {1, 0.2, 3};
    double[] weights = {0.6, 0.38, 0.02};
    List<Map<String, ?>> parts =
        List.of(
            Map.of("type", "uniform", "lower", 0, "upper", 1),
            Map.of("type", "uniform", "lower", 50, "upper", 50.2),
            Map.of("type", "uniform", "lower", 100, "upper", 103));
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < n; i++) {
      for (int j = 1; i + j < n; j++) {
        int[] counts = {i, j, n - i - j};
        double sum = 0;
        for (int k = 0; k < 3; k++) {
          sum += weights[k] * Math.pow(widths[k] / counts[k] / 2, norm) / (norm + 1);
        }
        least = Math.min(least, sum);
      }
    }
    Distribution mu =
        PSEP.distribution(
            "mixture", Map.of("components", parts, "weights", List.of(0.6, 0.38, 0.02)));
    assertThat(error(mu, n, norm)).isCloseTo(least, withinPercentage(1e-7));
  }

  /** The optimum of 2^k atoms has one in each interval of generation k (Graf and Luschgy). */
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 5})
  void cantorsLawGetsItsKnownOptimum(int k) {
    Distribution mu = PSEP.distribution("cantor", Map.of("lower", 0));
    assertThat(error(mu, 1 << k, 2)).isCloseTo(Math.pow(9, -k) / 8, withinPercentage(1e-4));
  }
}
