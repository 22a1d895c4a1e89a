package org.psep.internal.config;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.psep.internal.options.Catalog;
import org.psep.internal.options.Kind;
import org.psep.internal.options.OptionSpec;
import org.psep.spi.Option;

/** The JSON Schema (draft 7) of configs, derived from the options that the providers declare. */
public final class Schema {
  /** YAML 1.1 readers take 1e5 and the like for text. */
  private static final String NUMBER_AS_TEXT =
      "^[-+]?([0-9][0-9_]*\\.?[0-9_]*|\\.[0-9]+)([eE][-+]?[0-9]+)?$";

  private final ObjectNode root = JsonNodeFactory.instance.objectNode();
  private final ObjectNode definitions = root.objectNode();

  private final List<OptionSpec> defaultSchemeOptions;

  private Schema(Catalog catalog) {
    defaultSchemeOptions =
        Stream.of(Keys.BOUNDED_SCHEME, Keys.UNBOUNDED_SCHEME)
            .flatMap(id -> catalog.find(Kind.DISCRETIZER, id).stream())
            .flatMap(entry -> entry.options().stream())
            .toList();
  }

  public static String of(Catalog catalog) {
    Schema schema = new Schema(catalog);
    schema.config();
    for (Kind kind : Kind.values()) {
      schema.kind(kind, catalog.all(kind));
    }
    return schema.root.set("definitions", schema.definitions).toPrettyString();
  }

  private void config() {
    root.put("$schema", "http://json-schema.org/draft-07/schema#").put("title", "psep experiment");
    keys(root, Keys.ALL);
    root.putObject("patternProperties")
        .putObject("^" + Keys.FREE_PREFIX)
        .put("description", "a place for anchors; not read");
    ObjectNode entry = root.objectNode();
    keys(entry, Keys.OF_CASES);
    root.withObjectProperty("properties")
        .set(
            "cases",
            oneOrMore(entry)
                .put(
                    "description",
                    "maps that each override the top-level keys, and are expanded in turn"));
    ArrayNode either = root.putArray("anyOf");
    Stream.of("distribution", "cases")
        .forEach(key -> either.addObject().putArray("required").add(key));
  }

  private void keys(ObjectNode target, List<OptionSpec> keys) {
    members(target, keys, false);
    ObjectNode properties = target.withObjectProperty("properties");
    // Options without a type go to the default scheme, which depends on the distribution.
    ObjectNode ofDefault = root.objectNode();
    members(ofDefault, defaultSchemeOptions, true);
    properties.withObjectProperty("discretizer").withArrayProperty("anyOf").add(ofDefault);
    ObjectNode n = swept(number(Keys.spec("n").element()));
    properties.set(
        "n",
        n.put("description", Keys.spec("n").about().help())
            .set("default", properties.get("n").get("default")));
    ObjectNode parameters =
        properties
            .putObject(Parameters.KEY)
            .put("type", "object")
            .put("description", "named numbers for formulas; a list or a range sweeps one");
    parameters.putObject("propertyNames").putObject("not").put("pattern", "^([xutne]|pi)$");
    parameters.set("additionalProperties", swept(anyNumber()));
    properties.set(
        "verify",
        anyOf(value(Keys.spec("verify"), false, false), root.objectNode().put("type", "boolean"))
            .put("description", Keys.spec("verify").about().help()));
  }

  private void kind(Kind kind, List<Catalog.Entry> entries) {
    ObjectNode id = root.objectNode().put("type", "string");
    ArrayNode bare = id.putArray("enum");
    ObjectNode map = root.objectNode().put("type", "object");
    map.putArray("required").add("type");
    ArrayNode ids = map.putObject("properties").putObject("type").putArray("enum");
    ArrayNode branches = map.putArray("allOf");
    for (Catalog.Entry entry : entries) {
      ids.add(entry.id());
      if (entry.options().stream().noneMatch(OptionSpec::isRequired)) {
        bare.add(entry.id());
      }
      ObjectNode branch = branches.addObject();
      branch.putObject("if").putObject("properties").putObject("type").put("const", entry.id());
      branch.withObjectProperty("if").putArray("required").add("type");
      ObjectNode options = branch.putObject("then").put("description", entry.provider().summary());
      members(options, entry.allOptions(), kind != Kind.METRIC);
      options
          .withObjectProperty("properties")
          .putObject("type")
          .put("description", entry.provider().summary());
    }
    definitions.set(kind.key(), anyOf(id, map));
  }

  /** In a {@code sweepable} part, a list or a range may stand for a number. */
  private void members(ObjectNode target, List<OptionSpec> options, boolean sweepable) {
    ObjectNode properties =
        target.put("type", "object").put("additionalProperties", false).putObject("properties");
    for (OptionSpec option : options) {
      ObjectNode value = value(option, sweepable, false);
      // Draft 7 ignores what stands beside a reference.
      ObjectNode property =
          (value.has("$ref") ? anyOf(value) : value).put("description", option.about().help());
      String fallback = option.about().defaultValue();
      if (!fallback.isEmpty()) {
        property.set(
            "default",
            fallback.matches(NUMBER_AS_TEXT)
                ? root.numberNode(new BigDecimal(fallback.replace("_", "")))
                : fallback.matches("true|false")
                    ? root.booleanNode(fallback.equals("true"))
                    : root.textNode(fallback));
      }
      properties.set(option.name(), property);
      if (option.isRequired()) {
        target.withArrayProperty("required").add(option.name());
      }
    }
  }

  private ObjectNode value(OptionSpec option, boolean sweepable, boolean element) {
    if (option.isOptional()) {
      String word = option.about().orWord();
      return word.isEmpty()
          ? value(option.element(), sweepable, element)
          : anyOf(
              value(option.element(), sweepable, element), root.objectNode().put("const", word));
    }
    if (option.isList()) {
      return oneOrMore(value(option.element(), sweepable, true));
    }
    ObjectNode node = root.objectNode();
    Optional<Kind> kind = Kind.of(option.type());
    if (kind.isPresent() || ((Class<?>) option.type()).isRecord()) {
      String name =
          kind.map(Kind::key)
              .orElseGet(
                  () ->
                      ((Class<?>) option.type()).getSimpleName()
                          + "-"
                          + Integer.toHexString(option.type().getTypeName().hashCode())
                          + (sweepable ? "" : "-fixed"));
      if (kind.isEmpty() && !definitions.has(name)) {
        members(definitions.putObject(name), option.members(), sweepable);
      }
      return node.put("$ref", "#/definitions/" + name);
    }
    if (option.isWhole() || option.isReal()) {
      return sweepable && !element ? swept(number(option)) : number(option);
    }
    if (!option.choices().isEmpty()) {
      option.choices().keySet().forEach(node.putArray("enum")::add);
    } else if (option.isBoolean()) {
      node.put("type", "boolean");
    } else {
      node.putArray("type").add("string").add("number");
    }
    return node;
  }

  private ObjectNode number(OptionSpec option) {
    Option about = option.about();
    // Text is a formula, or a number that a YAML 1.1 reader has not known for one.
    ObjectNode node = root.objectNode();
    node.putArray("type").add(option.isWhole() ? "integer" : "number").add("string");
    if (about.positive()) {
      node.put("exclusiveMinimum", 0);
    }
    if (Double.isFinite(about.min())) {
      node.put("minimum", about.min());
    }
    return Double.isFinite(about.max()) ? node.put("maximum", about.max()) : node;
  }

  private ObjectNode anyNumber() {
    ObjectNode node = root.objectNode();
    node.putArray("type").add("number").add("string");
    return node;
  }

  /** A number, a range, or a list of these. */
  private ObjectNode swept(ObjectNode number) {
    if (!definitions.has("range")) {
      ObjectNode range =
          definitions.putObject("range").put("type", "object").put("additionalProperties", false);
      range.putArray("required").add("from").add("to").add("count");
      ObjectNode keys = range.putObject("properties");
      keys.set("from", anyNumber());
      keys.set("to", anyNumber());
      keys.set("count", anyNumber().put("minimum", 2));
      keys.putObject("spacing").put("default", "linear").putArray("enum").add("linear").add("log");
    }
    return oneOrMore(anyOf(number, root.objectNode().put("$ref", "#/definitions/range")));
  }

  private ObjectNode oneOrMore(ObjectNode item) {
    return anyOf(item, root.objectNode().put("type", "array").set("items", item));
  }

  private ObjectNode anyOf(ObjectNode... choices) {
    ObjectNode node = root.objectNode();
    node.putArray("anyOf").addAll(List.of(choices));
    return node;
  }
}
