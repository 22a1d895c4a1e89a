package org.psep.internal.run;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psep.internal.config.Overrides;
import org.psep.internal.config.Values;
import org.psep.internal.config.YamlReader;
import org.psep.internal.messages.BadInput;
import org.psep.internal.messages.Text;
import org.psep.internal.options.Binder;
import org.psep.internal.options.Catalog;
import org.psep.internal.options.Kind;
import org.psep.internal.options.Node;
import org.psep.internal.options.OptionSpec;
import org.psep.internal.options.Part;
import org.psep.internal.options.Problems;
import org.psep.model.Distribution;
import org.psep.model.Shape;

/**
 * A distribution or a shape on the command line, with its {@code option=value} arguments. Faults
 * are named as they were typed, with no path before them.
 */
final class LawArguments {
  private static final String EXIT = "exit";

  /** The options of its exit law that stand among a shape's. */
  private static final List<String> OF_THE_LAW = List.of("start", "label");

  private final Catalog catalog;
  private final Values values;
  private final Problems problems;
  private final Node.Mapping keys;
  private final Node law;

  /** Reads and checks them. A shape's exit law is not solved for yet, since that is slow. */
  LawArguments(
      Catalog catalog,
      Kind kind,
      String part,
      List<String> options,
      Values values,
      Problems problems) {
    this.catalog = catalog;
    this.values = values;
    this.problems = problems;
    Node given = YamlReader.argument(part, "", problems);
    if (given instanceof Node.Sequence) {
      throw new BadInput(
          "give one "
              + kind.key()
              + ": an id, or a map such as "
              + (kind == Kind.SHAPE
                  ? "'{type: polygon, vertices: [[0, 0], [2, 0], [0, 1]]}'"
                  : "'{type: beta, alpha: 2, beta: 5}'"));
    }
    checkCommand(kind, part);
    checkNamed(catalog.find(kind, part), options);
    Node root = new Node.Mapping(Map.of(), Node.Place.NONE).with("part", given);
    for (String option : options) {
      String prefix = option.matches("(?s)(verify|figures)\\..*") ? "" : "part.";
      root = Overrides.apply(root, prefix, option, problems);
    }
    keys = (Node.Mapping) root;
    Node named = Objects.requireNonNull(keys.get("part"));
    law = kind == Kind.SHAPE ? exitLaw(named) : named;
    if (kind != Kind.SHAPE) {
      law();
    }
  }

  /** What the arguments that begin with {@code verify.} or {@code figures.} have set. */
  @Nullable Node key(String name) {
    return keys.get(name);
  }

  /** The distribution, or nothing if a fault was reported. */
  Optional<Part<Distribution>> law() {
    return values.part(Distribution.class, law, "");
  }

  /** Checks the shape, and returns its exit law as a config would name it. */
  private Node exitLaw(Node named) {
    Node.Mapping exit =
        new Node.Mapping(Map.of(), Node.Place.NONE).with("type", Node.of(EXIT, Node.Place.NONE));
    Node shape = named;
    int before = problems.count();
    if (named instanceof Node.Mapping map && map.get("type") instanceof Node.Scalar id) {
      Optional<Catalog.Entry> entry = catalog.find(Kind.SHAPE, id.text());
      List<OptionSpec> own = entry.map(Catalog.Entry::allOptions).orElse(List.of());
      List<OptionSpec> lifted =
          catalog.find(Kind.DISTRIBUTION, EXIT).stream()
              .flatMap(law -> law.allOptions().stream())
              .filter(option -> OF_THE_LAW.contains(option.name()))
              .filter(option -> own.stream().noneMatch(o -> o.name().equals(option.name())))
              .toList();
      if (entry.isPresent()) {
        // Here, so that a misspelt key is matched against the law's options too.
        new Binder(catalog, Path.of(""), problems)
            .checkKeys(
                map, Stream.concat(own.stream(), lifted.stream()).toList(), List.of("type"), "");
      }
      for (OptionSpec option : lifted) {
        Node value = map.get(option.name());
        exit = value == null ? exit : exit.with(option.name(), value);
      }
      shape = map.without(lifted.stream().map(OptionSpec::name).toList());
    }
    if (problems.count() == before) {
      values.part(Shape.class, shape, "");
    }
    return exit.with("shape", shape);
  }

  /** Refuses the id of a shape where a distribution belongs, and the reverse. */
  private void checkCommand(Kind kind, String id) {
    Kind other = kind == Kind.SHAPE ? Kind.DISTRIBUTION : Kind.SHAPE;
    if (catalog.find(kind, id).isEmpty() && catalog.find(other, id).isPresent()) {
      throw new BadInput(
          Text.quote(id)
              + " is a "
              + other.key()
              + ", not a "
              + kind.key()
              + ". Use psep "
              + (other == Kind.SHAPE ? "symmetrize" : "domain")
              + " for it.");
    }
  }

  /** The next free option, unless the value looks like a file's name and a later one takes that. */
  private static String nameFor(String value, Optional<Catalog.Entry> part, Iterator<String> free) {
    boolean takesFile =
        part.stream()
            .flatMap(entry -> entry.options().stream().skip(1))
            .anyMatch(option -> option.name().equals("file"));
    return takesFile && value.matches(".*\\.[A-Za-z]+")
        ? "file"
        : free.hasNext() ? free.next() : "OPTION";
  }

  /** Refuses values without names, and shows the call with them in the order of the options. */
  private static void checkNamed(Optional<Catalog.Entry> part, List<String> arguments) {
    if (arguments.stream().allMatch(argument -> argument.contains("="))) {
      return;
    }
    Iterator<String> free =
        part.stream()
            .flatMap(entry -> entry.options().stream())
            .map(OptionSpec::name)
            .filter(
                name -> arguments.stream().noneMatch(argument -> argument.startsWith(name + "=")))
            .iterator();
    String call =
        arguments.stream()
            .map(
                argument ->
                    argument.contains("=")
                        ? argument
                        : nameFor(argument, part, free) + "=" + argument)
            .map(argument -> argument.matches("[\\w.=+/-]+") ? argument : "'" + argument + "'")
            .collect(Collectors.joining(" "));
    throw new BadInput(
        "each value needs its option's name, as in "
            + call
            + ". psep list ID names the options; quote an argument that has spaces.");
  }
}
