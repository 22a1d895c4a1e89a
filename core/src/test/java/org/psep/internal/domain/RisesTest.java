package org.psep.internal.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.numbers.core.Sum;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RisesTest {
  /** With 64 modes, a block of 512 levels is summed from its moments if they lie within 0.005. */
  @ParameterizedTest
  @CsvSource({"0, 1e-200", "0, 1e-9", "0, 0.019", "0.3, 0.019", "0.48, 0.0198", "0.1, 0.3"})
  void theModesOfJumpsAreTheirPlainSums(double least, double width) {
    SplittableRandom random = new SplittableRandom(1);
    double[] levels = random.doubles(2048, least, least + width).sorted().toArray();
    double[] sizes = random.doubles(levels.length).toArray();
    Rises rises = new Rises(0);
    for (int j = 0; j < levels.length; j++) {
      rises.add(sizes[j], levels[j], 1 - levels[j], 0);
    }
    Complex[] modes = rises.lowerModes(2 * Math.PI, 64);
    for (int k = 1; k <= modes.length; k++) {
      Sum real = Sum.create();
      Sum imaginary = Sum.create();
      double scale = 0;
      for (int j = 0; j < levels.length; j++) {
        double phase = 2 * Math.PI * k * levels[j];
        real.add(-2 * sizes[j] * Math.pow(Math.sin(phase / 2), 2));
        imaginary.add(-sizes[j] * Math.sin(phase));
        scale += sizes[j] * phase;
      }
      // Relative to the phases, so that a tail's tiny ones must keep their digits.
      assertThat(modes[k - 1].getReal()).isCloseTo(real.getAsDouble(), within(1e-14 * scale));
      assertThat(modes[k - 1].getImaginary())
          .isCloseTo(imaginary.getAsDouble(), within(1e-14 * scale));
    }
  }
}
