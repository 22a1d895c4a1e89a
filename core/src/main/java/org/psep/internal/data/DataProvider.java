package org.psep.internal.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psep.internal.numerics.Roots;
import org.psep.internal.providers.BuiltIn;
import org.psep.model.Distribution;
import org.psep.model.PiecewiseQuantile;
import org.psep.spi.Diagnostics;
import org.psep.spi.DistributionProvider;
import org.psep.spi.Option;

/** The {@code data} distribution: samples or weighted values from a text file. */
public final class DataProvider extends BuiltIn<DataProvider.Options, Distribution>
    implements DistributionProvider<DataProvider.Options> {
  record Options(
      @Option(
              help = "a CSV or TSV file, or a plain column; relative to the config",
              example = "samples.csv")
          Path file,
      @Option(
              help =
                  "the column of values, by name or by position from 1; needed if several hold"
                      + " numbers")
          Optional<Object> column,
      @Option(help = "the column of weights, likewise") Optional<Object> weights,
      @Option(
              help = "read the values as a histogram with this many equal bins",
              min = 1,
              max = 1 << 24)
          Optional<Integer> bins,
      @Option(help = "what separates the columns; detected if left out")
          Optional<Delimiter> delimiter,
      @Option(help = "the decimal mark; detected if left out") Optional<Numbers.Mark> decimal,
      @Option(help = "whether the table begins with a row of names; detected if left out")
          Optional<Boolean> header,
      @Option(help = "the number of lines to pass over at the top", min = 0)
          Optional<Integer> skip) {

    /** The columns that the user names. */
    List<Object> chosen() {
      return Stream.concat(column.stream(), weights.stream()).toList();
    }
  }

  public DataProvider() {
    super("data", "Samples or weighted values from a file", Options.class, DataProvider::of);
  }

  private static Distribution of(Options options, Diagnostics diagnostics) {
    Samples samples;
    try {
      samples = Samples.read(options, diagnostics);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    double[] distinct = samples.values().sortedDistinct();
    double lower = distinct[0];
    double upper = distinct[distinct.length - 1];
    boolean binned = options.bins.isPresent() && lower < upper;
    int count = binned ? options.bins.orElseThrow() : distinct.length;
    double[] starts =
        binned
            ? IntStream.rangeClosed(0, count)
                .mapToDouble(k -> k == count ? upper : lower + (upper - lower) * k / count)
                .toArray()
            : distinct;
    double[] masses = new double[count];
    if (count == samples.values().size() && !binned && samples.weights().size() == 0) {
      Arrays.fill(masses, 1);
    } else {
      // A bin holds its left end, and the last one both.
      for (int i = 0; i < samples.values().size(); i++) {
        masses[Math.min(count, Roots.countUpTo(starts, samples.values().get(i))) - 1] +=
            samples.weight(i);
      }
    }
    double total = Arrays.stream(masses).sum();
    if (Double.isInfinite(total)) {
      throw new IllegalArgumentException(options.file + ": the sum of the weights overflows");
    }
    PiecewiseQuantile.Builder builder = PiecewiseQuantile.builder();
    for (int k = 0; k < count; k++) {
      builder.piece(masses[k] / total, starts[k], starts[binned ? k + 1 : k]);
    }
    return builder.build();
  }
}
