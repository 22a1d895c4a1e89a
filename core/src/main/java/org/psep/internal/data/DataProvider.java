package org.psep.internal.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psep.internal.messages.Text;
import org.psep.internal.numerics.Doubles;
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
  /** More bins than this would take over a gigabyte of pieces. */
  private static final int MAX_BINS = 1 << 24;

  record Options(
      @Option(
              help = "a CSV or TSV file, or a plain column; relative to the config",
              otherNames = {"path", "filename", "fname"},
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
              max = MAX_BINS)
          Optional<Integer> bins,
      @Option(
              help = "what separates the columns; detected if left out",
              otherNames = {"sep", "separator"})
          Optional<Delimiter> delimiter,
      @Option(
              help = "the decimal mark; detected if left out",
              otherNames = {"dec"})
          Optional<Numbers.Mark> decimal,
      @Option(help = "whether the table begins with a row of names; detected if left out")
          Optional<Boolean> header,
      @Option(
              help = "the number of lines to pass over at the top",
              otherNames = {"skiprows", "skip_header"},
              min = 0)
          Optional<Integer> skip,
      @Option(
              help = "further cell texts or numbers that mean no value",
              otherNames = {"na", "na_values", "na.strings", "missing_values"})
          Optional<List<String>> missing,
      @Option(
              help =
                  "whether every line that begins with # is a comment; judged line by line if left"
                      + " out")
          Optional<Boolean> comments) {

    /** The columns that the user names. */
    List<Object> chosen() {
      return Stream.concat(column.stream(), weights.stream()).toList();
    }
  }

  public DataProvider() {
    this(new Shelf());
  }

  private DataProvider(Shelf shelf) {
    super(
        "data",
        "Samples or weighted values from a file",
        Options.class,
        (options, diagnostics) -> read(options, shelf, diagnostics));
  }

  private static Distribution read(Options options, Shelf shelf, Diagnostics diagnostics) {
    Samples samples;
    try {
      samples =
          options.bins.isPresent()
              ? shelf.read(options, diagnostics)
              : Samples.read(options, diagnostics);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    double[] distinct = samples.values().sortedDistinct();
    warnOfCode(options, distinct, diagnostics);
    return of(samples, distinct, options.bins, options.file.toString());
  }

  /** The distribution of finite samples that are in memory. */
  public static Distribution of(double[] values, Optional<Integer> bins) {
    if (values.length == 0) {
      throw new IllegalArgumentException("values is empty; give at least one");
    }
    if (bins.isPresent() && (bins.get() < 1 || bins.get() > MAX_BINS)) {
      throw new IllegalArgumentException(
          "bins is " + bins.get() + ", and must be from 1 to " + MAX_BINS);
    }
    Samples samples = new Samples(new Doubles(), new Doubles());
    // Adding 0 turns −0 into 0.
    Arrays.stream(values).forEach(x -> samples.values().add(x + 0.0));
    return of(samples, samples.values().sortedDistinct(), bins, "values");
  }

  private static Distribution of(
      Samples samples, double[] distinct, Optional<Integer> bins, String source) {
    double lower = distinct[0];
    double upper = distinct[distinct.length - 1];
    boolean binned = bins.isPresent() && lower < upper;
    int count = binned ? bins.orElseThrow() : distinct.length;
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
      throw new IllegalArgumentException(source + ": the sum of the weights overflows");
    }
    PiecewiseQuantile.Builder builder = PiecewiseQuantile.builder();
    for (int k = 0; k < count; k++) {
      builder.piece(masses[k] / total, starts[k], starts[binned ? k + 1 : k]);
    }
    return builder.build();
  }

  /** Warns of an extreme such as −999 that lies farther from the other values than they span. */
  private static void warnOfCode(Options options, double[] distinct, Diagnostics diagnostics) {
    int last = distinct.length - 1;
    for (int end = 0; end <= last && last > 1; end += last) {
      String text = Text.exact(distinct[end]);
      double next = distinct[end == 0 ? 1 : last - 1];
      if (text.matches("-?99+(\\.9+)?")
          && !text.equals("99")
          && Math.abs(distinct[end] - next) > Math.abs(distinct[last - end] - next)) {
        diagnostics.warn(
            options.file.getFileName()
                + ": "
                + text
                + " is read as a value, and lies far from all others. If it stands for no value,"
                + " set missing: ["
                + text
                + "]");
      }
    }
  }
}
