package org.psep.internal.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class NumbersTest {
  private static void assertAsTheJdk(String text) {
    assertThat(Double.doubleToLongBits(Numbers.parse(text)))
        .as(text)
        .isEqualTo(Double.doubleToLongBits(Double.parseDouble(text)));
  }

  @Test
  void numbersAtAndBesideATieRoundAsInTheJdk() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 3000; i++) {
      double x =
          Math.scalb(
              random.nextDouble(-2, 2),
              i % 3 == 0 ? random.nextInt(-1074, 1023) : random.nextInt(-70, 70));
      BigDecimal tie =
          new BigDecimal(x).add(new BigDecimal(Math.nextUp(x))).divide(BigDecimal.valueOf(2));
      for (Object number :
          List.of(
              x,
              tie,
              tie.add(tie.ulp()),
              tie.subtract(tie.ulp()),
              tie.round(new MathContext(random.nextInt(1, 26))))) {
        assertAsTheJdk(number.toString());
      }
    }
  }

  @Test
  void oddSpellingsAreReadAsInTheJdk() {
    List.of(
            "-0",
            "+.5",
            "5.",
            "007",
            "1E+5",
            "1e309",
            "-1e-400",
            "2.5e-324",
            "1e99999999999",
            "0e99999999999",
            "1d",
            "0x1p3",
            "NaN")
        .forEach(NumbersTest::assertAsTheJdk);
  }

  @Test
  void whatOnlyLooksLikeANumberIsNone() {
    for (String text :
        List.of(
            "",
            ".",
            "-",
            "+.",
            "e5",
            ".e5",
            "1e",
            "1e+",
            "1.2.3",
            "1-2",
            "--1",
            "1e5e5",
            "1e5.5",
            "2024-01-05")) {
      assertThat(Numbers.parse(text)).as(text).isNaN();
    }
  }
}
