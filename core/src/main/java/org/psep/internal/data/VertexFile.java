package org.psep.internal.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.psep.model.Point;
import org.psep.spi.Diagnostics;

/** A table with two columns of coordinates, and what the user says of its form. */
public record VertexFile(
    Path file,
    Optional<List<Object>> columns,
    Optional<Delimiter> delimiter,
    Optional<Numbers.Mark> decimal,
    Optional<Boolean> header,
    Optional<Integer> skip,
    Optional<List<String>> missing,
    Optional<Boolean> comments) {

  /** A point, and the line that gives it. */
  public record Vertex(Point point, long line) {}

  /** The points, in the order of their rows. */
  public List<Vertex> read(Diagnostics diagnostics) {
    if (columns.isPresent() && columns.get().size() != 2) {
      throw new IllegalArgumentException("columns must name two columns, as [x, y]");
    }
    try {
      return read(text -> diagnostics.warn(file.getFileName() + ": " + text), open());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The layout is judged as for values with weights, which also come in two columns. */
  private Source open() throws IOException {
    return new Source(
        new DataProvider.Options(
            file,
            Optional.of(columns.map(pair -> pair.get(0)).orElse(1L)),
            Optional.of(columns.map(pair -> pair.get(1)).orElse(2L)),
            Optional.empty(),
            delimiter,
            decimal,
            header,
            skip,
            missing,
            comments));
  }

  private List<Vertex> read(Consumer<String> warnings, Source source) throws IOException {
    source.encodingNote().ifPresent(warnings);
    TableLayout layout = new TableLayout(source, warnings);
    Columns table = new Columns(source, layout, warnings);
    int[] pair =
        columns
            .map(given -> given.stream().mapToInt(c -> table.chosen("columns", c)).toArray())
            .orElseGet(table::coordinates);
    source.checkLength(layout.lastLineAbove);
    Reading reading = Reading.of(source, layout, pair[0], pair[1], true, warnings);
    return IntStream.range(0, reading.lines.size())
        .mapToObj(
            i ->
                new Vertex(
                    new Point(reading.samples.values().get(i), reading.samples.weights().get(i)),
                    (long) reading.lines.get(i)))
        .toList();
  }
}
