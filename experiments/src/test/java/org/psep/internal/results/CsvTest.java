package org.psep.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class CsvTest {
  private static String table(String header, int rows, IntToDoubleFunction... columns)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Csv.numbers(out, header, rows, columns);
    return out.toString(StandardCharsets.UTF_8);
  }

  @Test
  void repeatsZerosAndMissingValuesKeepTheirOwnTexts() throws IOException {
    double[] a = {0.0, -0.0, -0.0, Double.NaN, Double.NaN, 5};
    double[] b = {0.0, 0.0, -0.0, Double.NaN, Double.NEGATIVE_INFINITY, 5};
    assertThat(table("k,a,b", a.length, i -> i, i -> a[i], i -> b[i]))
        .isEqualTo("k,a,b\n0,0.0,0.0\n1,-0.0,0.0\n2,-0.0,-0.0\n3,,\n4,,-inf\n5,5.0,5.0\n");
  }

  @Test
  void manyBlocksOfTheLongestNumbersReadBackExactly() throws IOException {
    double[] x = new SplittableRandom(1).doubles(70_000, -3e-300, -1e-300).toArray();
    List<String> lines =
        table("a,b,c", x.length, i -> x[i / 3], i -> x[i], i -> x[i - i % 2])
            .lines()
            .skip(1)
            .toList();
    assertThat(lines).hasSize(x.length);
    for (int i = 0; i < x.length; i++) {
      assertThat(
              Arrays.stream(lines.get(i).split(",", -1)).mapToDouble(Double::parseDouble).toArray())
          .containsExactly(x[i / 3], x[i], x[i - i % 2]);
    }
  }
}
