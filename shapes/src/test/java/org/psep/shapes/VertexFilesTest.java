package org.psep.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psep.Psep;
import org.psep.model.Point;
import org.psep.model.Shape;

class VertexFilesTest {
  private static final Shape TRIANGLE =
      Shape.polygon(List.of(new Point(0, 0), new Point(2, -1), new Point(1, 3)));

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("shape.csv"), text.replace('/', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,0/2,-1/1,3",
        "\uFEFFx,y\r/0,0\r/2,-1\r/1,3\r/0,0\r/",
        "# a triangle/  0.0   0.0/ 2.0  -1.0// 1e0   3/",
        "Survey of the plot//east;north/0,0;0,0/2,0;-1,0/1,0;3,0",
        "id\tY\tX/1\t0\t0/2\t-1\t2/3\t3\t1",
        ",0,1/0,0,0/1,2,-1/2,1,3",
        "name,re,im/A,0,0/B,2,−1/C,1,3/D,NA,NA"
      })
  void everyStyleOfTableGivesTheSamePolygon(String text) throws IOException {
    assertThat(Shapes.polygon(file(text)).arcs()).isEqualTo(TRIANGLE.arcs());
  }

  @Test
  void columnsCanBeChosen() throws IOException {
    Path file = file("a,b,c/7,0,0/8,-1,2/9,3,1");
    assertThat(
            Psep.create().shape("polygon", Map.of("file", file, "columns", List.of("c", 2))).arcs())
        .isEqualTo(TRIANGLE.arcs());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,y/0,0/1,1//1,0/0,1|the side from line 2 to line 3 meets the side from line 5 to line 6",
        "0,0/2,0/2,/0,2|shape.csv:3: this vertex has only one coordinate",
        "0,0/2,0/2,two/0,2|shape.csv:3: ",
        "1,0,0/2,2,0/3,0,2|Set columns",
        "1/2/3|two columns of numbers"
      })
  void aFaultIsLocated(String text, String message) throws IOException {
    Path file = file(text);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Shapes.polygon(file))
        .withMessageContaining(message);
  }
}
