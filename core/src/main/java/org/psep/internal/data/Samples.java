package org.psep.internal.data;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import org.psep.internal.numerics.Doubles;
import org.psep.spi.Diagnostics;

/** The values of a file, and their weights if it has any. */
record Samples(Doubles values, Doubles weights) {
  double weight(int i) {
    return weights.size() == 0 ? 1 : weights.get(i);
  }

  static Samples read(DataProvider.Options options, Diagnostics diagnostics) throws IOException {
    Consumer<String> warnings =
        text -> diagnostics.warn(options.file().getFileName() + ": " + text);
    Source source = new Source(options);
    source.encodingNote().ifPresent(warnings);
    TableLayout layout = new TableLayout(source, warnings);
    Columns columns = new Columns(source, layout, warnings);
    // MATLAB saves a row vector as one line.
    boolean oneRow =
        layout.body.size() == 1 && layout.names.isEmpty() && options.chosen().isEmpty();
    int weights = options.weights().map(choice -> columns.chosen("weights", choice)).orElse(-1);
    int values =
        oneRow
            ? -1
            : options
                .column()
                .map(choice -> columns.chosen("column", choice))
                .orElseGet(() -> columns.onlyNumeric(weights));
    if (!oneRow) {
      columns.warnOfNumberAsName(values);
    }
    source.checkLength(layout.lastLineAbove);
    Optional<Doubles> plain = values <= 0 ? PlainColumn.read(source, layout) : Optional.empty();
    if (plain.isPresent()) {
      return new Samples(plain.get(), new Doubles()).counted(0, diagnostics);
    }
    Reading reading = Reading.of(source, layout, values, weights, false, warnings);
    return reading.samples.counted(reading.missing.count, diagnostics);
  }

  private Samples counted(long missing, Diagnostics diagnostics) {
    diagnostics.put("dataValues", values.size());
    diagnostics.put("missingValues", (double) missing);
    return this;
  }
}
