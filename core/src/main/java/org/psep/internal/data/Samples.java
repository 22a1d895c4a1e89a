package org.psep.internal.data;

import java.io.IOException;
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
    Reading reading = Reading.of(source, layout, values, weights, false, warnings);
    diagnostics.put("dataValues", reading.samples.values.size());
    diagnostics.put("missingValues", (double) reading.missing.count);
    return reading.samples;
  }
}
