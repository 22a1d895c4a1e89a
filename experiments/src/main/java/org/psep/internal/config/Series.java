package org.psep.internal.config;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.psep.internal.formula.Arithmetic;
import org.psep.internal.messages.Text;
import org.psep.internal.numerics.Roots;
import org.psep.internal.options.Catalog;
import org.psep.internal.options.Hints;
import org.psep.internal.options.Node;
import org.psep.internal.options.Problems;
import org.psep.internal.options.Scalars;

/** What stands in place of one number: a number, a formula, a range, or a list of these. */
public final class Series {
  private static final List<String> RANGE_KEYS = List.of("from", "to", "count", "spacing");
  private static final MathContext INNER_DIGITS = new MathContext(15);

  final Node node;
  final String path;

  /** The parameters, and n, that its formulas name. */
  final Set<String> names = new LinkedHashSet<>();

  private final String ownWord;
  private final List<Item> items = new ArrayList<>();

  /** The number of values up to and with each item. */
  private final double[] ends;

  /** A single value has the count 1 and the same two ends. */
  private record Item(
      Node.Scalar from, Node.Scalar to, double count, boolean log, Node.Place place) {}

  /** Reads a series, or adds its faults. An option's own word, such as auto, is no formula. */
  Series(Node node, String path, String ownWord, Parameters known, Problems problems) {
    this.node = node;
    this.path = path;
    this.ownWord = ownWord;
    List<Node> given = node instanceof Node.Sequence list ? list.items() : List.of(node);
    if (given.isEmpty()) {
      problems.add(node.place(), path, "the list is empty. Give at least one value.");
    }
    for (int i = 0; i < given.size(); i++) {
      String where = node instanceof Node.Sequence ? path + "[" + (i + 1) + "]" : path;
      if (given.get(i) instanceof Node.Mapping range) {
        addRange(range, where, known, problems);
      } else if (given.get(i) instanceof Node.Scalar value) {
        Node.Scalar one = checked(value, where, known, problems);
        items.add(new Item(one, one, 1, false, value.place()));
      } else {
        problems.add(
            given.get(i).place(),
            where,
            "expected a number, a formula or a range, but found a list.");
      }
    }
    ends = items.stream().mapToDouble(Item::count).toArray();
    Arrays.parallelPrefix(ends, Double::sum);
  }

  private void addRange(Node.Mapping range, String where, Parameters known, Problems problems) {
    int before = problems.count();
    range
        .fields()
        .forEach(
            (key, field) -> {
              if (!RANGE_KEYS.contains(key)) {
                problems.add(
                    field.keyPlace(),
                    where + "." + key,
                    "unknown key."
                        + Hints.forKey(key, List.of(), RANGE_KEYS)
                        + " A range is {from, to, count}, and may have a spacing.");
              }
            });
    List<Node.Scalar> numbers = new ArrayList<>();
    for (String key : RANGE_KEYS.subList(0, 3)) {
      if (range.get(key) instanceof Node.Scalar value && !value.text().isEmpty()) {
        numbers.add(checked(value, where + "." + key, known, problems));
      } else {
        problems.add(
            Objects.requireNonNullElse(range.get(key), range).place(),
            where + "." + key,
            "a range needs one number here, as in {from: 1, to: 8, count: 4}.");
      }
    }
    Node spacing = range.get("spacing");
    String kind =
        spacing == null
            ? "linear"
            : spacing instanceof Node.Scalar word ? Catalog.normalise(word.text()) : "";
    if (spacing != null && !kind.matches("linear|log")) {
      problems.add(
          spacing.place(),
          where + ".spacing",
          Text.quote(kind)
              + " is not one of linear, log."
              + Text.suggest(kind, List.of("linear", "log")));
    }
    if (problems.count() == before) {
      try {
        double count = Arithmetic.nearlyWhole(known.fixedValue(numbers.get(2).text()));
        if (!(count >= 2 && count == Math.rint(count))) {
          throw new IllegalArgumentException(
              Text.exact(count)
                  + " is not a whole number of at least 2. A range holds both its ends.");
        }
        items.add(
            new Item(numbers.get(0), numbers.get(1), count, kind.equals("log"), range.place()));
      } catch (IllegalArgumentException e) {
        problems.add(numbers.get(2).place(), where + ".count", e);
      }
    }
  }

  private Node.Scalar checked(
      Node.Scalar value, String where, Parameters known, Problems problems) {
    if (isFormula(value)) {
      try {
        Scalars.checkFormula(value.text(), known.names());
        names.addAll(Arithmetic.names(value.text(), known.names()));
      } catch (IllegalArgumentException e) {
        problems.add(
            value.place(),
            where,
            e.getMessage() + (ownWord.isEmpty() ? "" : " It may also be " + ownWord + "."));
        // A harmless value in its place lets the others be checked.
        return new Node.Scalar("1", false, value.place());
      }
    }
    return value;
  }

  private boolean isFormula(Node.Scalar value) {
    return !Scalars.isLiteral(value.text()) && !Catalog.normalise(value.text()).equals(ownWord);
  }

  /** Whether it is a list or a range, even of one value. */
  boolean isSwept() {
    return !(node instanceof Node.Scalar);
  }

  /** The number of values, which may be far beyond any limit. */
  double size() {
    return ends.length == 0 ? 0 : ends[ends.length - 1];
  }

  /** Value k as a plain number or word, in the place where it was written. */
  Node.Scalar at(int k, Scope scope, boolean whole) {
    int i = Roots.first(j -> ends[j] > k, 0, ends.length - 1);
    return scalar(items.get(i), (int) (k - (i == 0 ? 0 : ends[i - 1])), scope, whole);
  }

  private Node.Scalar scalar(Item item, int k, Scope scope, boolean whole) {
    if (item.count == 1 && !isFormula(item.from)) {
      return item.from;
    }
    double value = value(item, k, scope);
    return new Node.Scalar(
        Text.exact(whole ? Arithmetic.nearlyWhole(value) : value), false, item.place);
  }

  /** The sizes that it gives as n: a range is rounded, and loses its repeats. */
  List<Node> sizes(Scope scope) {
    List<Node> sizes = new ArrayList<>();
    for (Item item : items) {
      if (item.count == 1) {
        sizes.add(scalar(item, 0, scope, true));
      } else {
        IntStream.range(0, (int) item.count)
            .mapToLong(k -> Math.round(value(item, k, scope)))
            .distinct()
            .forEach(n -> sizes.add(new Node.Scalar(Long.toString(n), false, item.place)));
      }
    }
    return sizes;
  }

  private double value(Item item, int k, Scope scope) {
    try {
      double from = scope.evaluate(item.from.text());
      return item.count == 1
          ? from
          : between(from, scope.evaluate(item.to.text()), k, (int) item.count, item.log);
    } catch (Fault e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw new Fault(item.place, path, e);
    }
  }

  /**
   * Point k of a range. Both ends are exact, and the inner points have 15 digits, as a user's
   * would.
   */
  public static double between(double from, double to, int k, int count, boolean log) {
    if (!Double.isFinite(from)
        || !Double.isFinite(to)
        || (log && !(Math.signum(from) * Math.signum(to) > 0))) {
      throw new IllegalArgumentException(
          "a range from "
              + Text.exact(from)
              + " to "
              + Text.exact(to)
              + " needs finite ends"
              + (log ? " of one sign, and not 0, for spacing: log." : "."));
    }
    if (k == 0 || k == count - 1) {
      return k == 0 ? from : to;
    }
    if (log) {
      double value =
          Arithmetic.value(
              "a*(b/a)^(" + k + "/" + (count - 1) + ")", Map.of("a", from, "b", to), warning -> {});
      return new BigDecimal(value, INNER_DIGITS).doubleValue();
    }
    // In decimal, a point that should be 0 is 0.
    return BigDecimal.valueOf(from)
        .multiply(BigDecimal.valueOf(count - 1L - k))
        .add(BigDecimal.valueOf(to).multiply(BigDecimal.valueOf(k)))
        .divide(BigDecimal.valueOf(count - 1L), INNER_DIGITS)
        .doubleValue();
  }

  /** A formula or a range that has no value at some point of a sweep. */
  static final class Fault extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;
    private final transient Node.Place place;
    private final String path;

    Fault(Node.Place place, String path, IllegalArgumentException cause) {
      super(cause.getMessage(), cause);
      this.place = place;
      this.path = path;
    }

    void addTo(Problems problems) {
      problems.add(place, path, this);
    }
  }
}
