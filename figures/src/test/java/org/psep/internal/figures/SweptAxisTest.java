package org.psep.internal.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class SweptAxisTest {
  @Test
  void aGeometricSeriesOfEitherSignIsEvenlySpaced() {
    assertThat(new SweptAxis("a", List.of(1.0, 1.1, 1.21)).place(1.1))
        .isCloseTo(0.5, within(1e-12));
    assertThat(new SweptAxis("a", List.of(-1.0, -10.0, -100.0)).place(-10.0))
        .isCloseTo(0.5, within(1e-12));
  }

  @Test
  void anArithmeticSeriesIsEvenlySpacedHoweverWide() {
    assertThat(new SweptAxis("a", List.of(1.0, 101.0, 201.0)).place(101.0)).isEqualTo(0.5);
  }

  @Test
  void wholeValuesHaveWholeTicks() {
    assertThat(new SweptAxis("k", List.of(1L, 2L, 3L)).ticks(300).labels())
        .containsExactly("1", "2", "3");
  }

  @Test
  void wordsAndInfinitiesStandBesideTheScale() {
    double inf = Double.POSITIVE_INFINITY;
    SweptAxis axis = new SweptAxis("a", List.of("auto", 1.0, inf, 2.0, -inf));
    assertThat(axis.ticks(200).labels()).containsExactly("1", "2", "auto", "∞", "−∞");
    assertThat(
            new double[] {
              axis.place(-inf),
              axis.place(1.0),
              axis.place(2.0),
              axis.place("auto"),
              axis.place(inf)
            })
        .isSorted()
        .doesNotHaveDuplicates();
  }
}
