package org.psep.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.psep.internal.config.Series;
import org.psep.internal.formula.Arithmetic;
import org.psep.internal.messages.Text;
import org.psep.internal.options.Binder;
import org.psep.internal.options.Node;
import org.psep.internal.options.OptionSpec;
import org.psep.internal.options.Problems;
import org.psep.spi.Option;

/** Reads {@code --at}: numbers, formulas and ranges FROM:TO:COUNT, with commas between them. */
final class Positions {
  /** The most points of a range. So many heights take about a minute. */
  private static final int MAX_COUNT = 100_000;

  private final Binder binder;
  private final Problems problems;

  private record Position(@Option(help = "the point") double at) {}

  /** A reader whose binder reports to the same problems. */
  Positions(Binder binder, Problems problems) {
    this.binder = binder;
    this.problems = problems;
  }

  /** The points of all the arguments, in order, without those that are at fault. */
  List<Double> read(List<String> arguments) {
    List<String> items = arguments.stream().flatMap(text -> split(text).stream()).toList();
    List<Double> points = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      String where = "--at[" + (i + 1) + "]";
      if (items.get(i).contains(":")) {
        try {
          points.addAll(range(items.get(i), where));
        } catch (IllegalArgumentException e) {
          problems.add(Node.Place.NONE, where, e);
        }
      } else {
        number(items.get(i), where).ifPresent(points::add);
      }
    }
    return points;
  }

  /** Splits at the commas outside parentheses. One at the end separates nothing. */
  private static List<String> split(String text) {
    List<String> items = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (c == ',' && depth <= 0) {
        items.add(text.substring(start, i));
        start = i + 1;
      }
    }
    if (start < text.length() || items.isEmpty()) {
      items.add(text.substring(start));
    }
    return items;
  }

  private List<Double> range(String text, String where) {
    List<String> parts = List.of(text.split(":", -1));
    if (parts.size() != 3 || parts.stream().anyMatch(String::isBlank)) {
      throw new IllegalArgumentException(
          Text.quote(text) + " is not a range FROM:TO:COUNT, such as 0:1:11.");
    }
    double[] numbers =
        parts.stream().flatMapToDouble(part -> number(part, where).stream()).toArray();
    if (numbers.length < 3) {
      return List.of();
    }
    double count = Arithmetic.nearlyWhole(numbers[2]);
    if (!(count >= 2 && count <= MAX_COUNT && count == Math.rint(count))) {
      throw new IllegalArgumentException(
          "the COUNT of FROM:TO:COUNT must be a whole number from 2 up to "
              + MAX_COUNT
              + ", and is "
              + Text.exact(count)
              + ".");
    }
    return IntStream.range(0, (int) count)
        .mapToObj(k -> Series.between(numbers[0], numbers[1], k, (int) count, false))
        .toList();
  }

  private OptionalDouble number(String text, String where) {
    Binder.Bound bound =
        binder.option(OptionSpec.of(Position.class).get(0), Node.of(text, Node.Place.NONE), where);
    return bound == null ? OptionalDouble.empty() : OptionalDouble.of((Double) bound.value());
  }
}
