package org.psep.internal.shapes;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psep.internal.data.Delimiter;
import org.psep.internal.data.Numbers;
import org.psep.internal.data.VertexFile;
import org.psep.internal.messages.BadBoundary;
import org.psep.internal.options.Pose;
import org.psep.internal.providers.BuiltIn;
import org.psep.model.Shape;
import org.psep.spi.Diagnostics;
import org.psep.spi.Option;
import org.psep.spi.ShapeProvider;

/** The {@code polygon} shape. */
public final class PolygonProvider extends BuiltIn<PolygonProvider.Options, Shape>
    implements ShapeProvider<PolygonProvider.Options> {
  record Options(
      @Option(
              help = "the vertices [x, y], clockwise or anticlockwise; give these or a file",
              otherNames = {"points", "corners"},
              example = "[[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]]")
          Optional<List<List<Double>>> vertices,
      @Option(
              help = "a file with the two columns x and y; relative to the config",
              otherNames = {"path", "filename"})
          Optional<Path> file,
      @Option(
              help = "the file's columns of x and y, by name or by position from 1",
              otherNames = {"column", "usecols"})
          Optional<List<Object>> columns,
      @Option(
              help = "what separates the file's columns; detected if left out",
              otherNames = {"sep", "separator"})
          Optional<Delimiter> delimiter,
      @Option(help = "the file's decimal mark; detected if left out", otherNames = "dec")
          Optional<Numbers.Mark> decimal,
      @Option(help = "whether the file's table begins with a row of names; detected if left out")
          Optional<Boolean> header,
      @Option(
              help = "the number of lines to pass over at the file's top",
              otherNames = {"skiprows", "skip_header"},
              min = 0)
          Optional<Integer> skip,
      @Option(help = "further cell texts or numbers that mean no value")
          Optional<List<String>> missing,
      @Option(
              help =
                  "whether every line that begins with # is a comment; judged line by line if left"
                      + " out")
          Optional<Boolean> comments) {}

  public PolygonProvider() {
    super(
        "polygon",
        "A polygon, from its vertices or a file of them",
        Options.class,
        PolygonProvider::make);
  }

  private static Shape make(Options o, Diagnostics diagnostics) {
    if (o.vertices.isPresent() == o.file.isPresent()) {
      throw new IllegalArgumentException(
          "give vertices or file" + (o.file.isPresent() ? ", but not both" : ""));
    }
    if (o.file.isPresent()) {
      return read(o, o.file.get(), diagnostics);
    }
    if (Stream.of(o.columns, o.delimiter, o.decimal, o.header, o.skip, o.missing, o.comments)
        .anyMatch(Optional::isPresent)) {
      throw new IllegalArgumentException(
          "columns, delimiter, decimal, header, skip, missing and comments go with file only");
    }
    List<List<Double>> pairs = o.vertices.orElseThrow();
    return Shape.polygon(
        IntStream.range(0, pairs.size())
            .mapToObj(i -> Pose.point("vertex " + (i + 1), pairs.get(i)))
            .toList());
  }

  private static Shape read(Options o, Path file, Diagnostics diagnostics) {
    List<VertexFile.Vertex> rows =
        new VertexFile(
                file, o.columns, o.delimiter, o.decimal, o.header, o.skip, o.missing, o.comments)
            .read(diagnostics);
    try {
      return Shape.polygon(rows.stream().map(VertexFile.Vertex::point).toList());
    } catch (IllegalArgumentException e) {
      IllegalArgumentException located =
          e instanceof BadBoundary bad
              ? bad.ofPolygon(rows.size(), i -> "line " + rows.get(i).line())
              : e;
      throw new IllegalArgumentException(file + ": " + located.getMessage(), e);
    }
  }
}
