package org.psep.internal.config;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.psep.internal.messages.BadInput;
import org.psep.internal.messages.Text;
import org.psep.internal.options.Node;
import org.psep.internal.options.Problems;
import org.psep.internal.options.TextFile;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Builds nodes from the parser's events. An alias shares its anchor's node and counts with its full
 * size, so the limits hold before anything is expanded.
 */
public final class YamlReader {
  private static final int MAX_BYTES = 16 << 20;
  private static final int MAX_DEPTH = 32;
  private static final int MAX_NODES = 1_000_000;
  private static final Pattern PLAIN_TAG =
      Pattern.compile("!|tag:yaml.org,2002:(str|int|float|bool|null|seq|map|merge)");

  private static final Pattern ESCAPE = Pattern.compile("\\\\.");
  private static final Map<String, String> SEPARATORS = Map.of("\\L", "\\u2028", "\\P", "\\u2029");

  private final String source;
  private final boolean isFile;
  private final Problems problems;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private final Set<String> openAnchors = new HashSet<>();
  private long nodes;
  private int deepest;

  private record Anchored(Node node, long size, int height) {}

  private YamlReader(String source, boolean isFile, Problems problems) {
    this.source = source;
    this.isFile = isFile;
    this.problems = problems;
  }

  /** Reads a config. Faults that leave it readable are added to the problems; others are thrown. */
  static Node file(Path file, Problems problems, Consumer<String> warnings) {
    if (Files.isDirectory(file)) {
      throw new BadInput(file + ": this is a folder. Name a YAML config");
    }
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw new BadInput(BadInput.describe(e), e);
    }
    if (bytes.length > MAX_BYTES) {
      throw new BadInput(
          file
              + ": the config is larger than the limit of 16 MB. Put long lists of values in a data"
              + " file");
    }
    return new YamlReader(file.toString(), true, problems)
        .read(TextFile.decode(bytes, file, warnings));
  }

  /** Reads a value from the command line. */
  public static Node argument(String yaml, String source, Problems problems) {
    return new YamlReader(source, false, problems).read(yaml);
  }

  private Node read(String text) {
    // With the default buffer a long scalar takes quadratic time.
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(MAX_BYTES + 1)
            .setBufferSize(Math.min(text.length() + 2, 1 << 20))
            .build();
    try {
      // Text pasted from a page has no-break spaces where it seems to have spaces.
      return document(
          new Parse(settings)
              .parseString(withSeparators(text.replace('\u00A0', ' '), settings))
              .iterator());
    } catch (MarkedYamlEngineException e) {
      String problem = String.valueOf(e.getProblem());
      String context =
          e.getContext() == null || e.getContext().isEmpty()
              ? ""
              : " ("
                  + e.getContext()
                  + e.getContextMark()
                      .map(m -> " that begins on line " + (m.getLine() + 1))
                      .orElse("")
                  + ")";
      throw fatal(
          place(e.getProblemMark()),
          problem.contains("(TAB)")
              ? "YAML does not allow a tab here. Use spaces."
              : "this is not valid YAML: "
                  + problem.replaceAll("\\p{Cc}", " ")
                  + context
                  + ". Check the indentation, brackets and quotes.");
    } catch (ReaderException e) {
      int at = Math.max(0, text.indexOf(e.getCodePoint()));
      int line = (int) text.substring(0, at).chars().filter(c -> c == '\n').count() + 1;
      throw fatal(
          new Node.Place(source, isFile ? line : 0, at - text.lastIndexOf('\n', at)),
          String.format(
              Locale.ROOT,
              "YAML does not allow the character U+%04X. Remove it, or save the file as UTF-8.",
              e.getCodePoint()));
    } catch (YamlEngineException | NumberFormatException | IndexOutOfBoundsException e) {
      throw fatal(place(Optional.empty()), "this is not valid YAML: " + e.getMessage());
    }
  }

  /**
   * Spells out the escapes \L and \P, which YAML has and psep writes, but the parser lacks. A trial
   * run with harmless escapes in their place finds the double-quoted scalars, where alone they
   * count.
   */
  private static String withSeparators(String text, LoadSettings settings) {
    if (!text.contains("\\L") && !text.contains("\\P")) {
      return text;
    }
    int[] points = text.codePoints().toArray();
    StringBuilder mended = new StringBuilder();
    int done = 0;
    for (Event event :
        new Parse(settings).parseString(text.replace("\\L", "\\n").replace("\\P", "\\n"))) {
      if (event instanceof ScalarEvent scalar
          && scalar.getScalarStyle() == ScalarStyle.DOUBLE_QUOTED) {
        int from = event.getStartMark().orElseThrow().getIndex();
        int to = event.getEndMark().orElseThrow().getIndex();
        mended
            .append(new String(points, done, from - done))
            .append(
                ESCAPE
                    .matcher(new String(points, from, to - from))
                    .replaceAll(
                        escape ->
                            Matcher.quoteReplacement(
                                SEPARATORS.getOrDefault(escape.group(), escape.group()))));
        done = to;
      }
    }
    return mended.append(new String(points, done, points.length - done)).toString();
  }

  private Node document(Iterator<Event> events) {
    Node root = null;
    while (events.hasNext()) {
      Event event = events.next();
      if (event.getEventId() == Event.ID.DocumentStart) {
        Node node = node(events.next(), events, 1, "");
        if (node instanceof Node.Scalar scalar && scalar.text().isEmpty() && !scalar.quoted()) {
          continue;
        }
        if (root != null) {
          problems.add(
              place(event.getStartMark()),
              "",
              "a second document begins here, and a config is one document. Use cases: for several"
                  + " sweeps, or split the file.");
          break;
        }
        root = node;
      }
    }
    return root != null ? root : new Node.Scalar("", false, place(Optional.empty()));
  }

  private Node node(Event event, Iterator<Event> events, int depth, String path) {
    Node.Place place = place(event.getStartMark());
    if (event instanceof AliasEvent alias) {
      return alias(alias.getAlias().getValue(), place, depth);
    }
    long before = nodes;
    int outer = deepest;
    deepest = 0;
    count(1, event instanceof ScalarEvent ? depth - 1 : depth, place);
    Optional<String> anchor = ((NodeEvent) event).getAnchor().map(Anchor::getValue);
    anchor.ifPresent(openAnchors::add);
    Optional<String> tag =
        event instanceof ScalarEvent scalar
            ? scalar.getTag()
            : ((CollectionStartEvent) event).getTag();
    if (tag.isPresent() && !PLAIN_TAG.matcher(tag.get()).matches()) {
      problems.add(
          place,
          path,
          "the tag "
              + Text.quote(tag.get())
              + " means nothing here: a config holds plain values and never loads code.");
    }
    Node node;
    if (event instanceof ScalarEvent scalar) {
      node =
          new Node.Scalar(
              scalar.getValue(), !scalar.isPlain() || tag.orElse("").endsWith(":str"), place);
    } else if (event.getEventId() == Event.ID.SequenceStart) {
      List<Node> items = new ArrayList<>();
      for (Event next = events.next();
          next.getEventId() != Event.ID.SequenceEnd;
          next = events.next()) {
        items.add(node(next, events, depth + 1, path + "[" + (items.size() + 1) + "]"));
      }
      node = new Node.Sequence(items, place);
    } else {
      node = mapping(events, depth, place, path);
    }
    if (anchor.isPresent()) {
      openAnchors.remove(anchor.get());
      anchors.put(anchor.get(), new Anchored(node, nodes - before, deepest - depth + 1));
    }
    deepest = Math.max(deepest, outer);
    return node;
  }

  private Node alias(String name, Node.Place place, int depth) {
    if (openAnchors.contains(name)) {
      throw fatal(place, "the alias *" + name + " is recursive: it stands inside its own anchor.");
    }
    Anchored anchored = anchors.get(name);
    if (anchored == null) {
      throw fatal(
          place,
          "the alias *"
              + name
              + " has no anchor before it."
              + Text.suggest(name, anchors.keySet()));
    }
    count(anchored.size, depth - 1 + anchored.height, place);
    return anchored.node;
  }

  private Node mapping(Iterator<Event> events, int depth, Node.Place place, String path) {
    Map<String, Node.Field> fields = new LinkedHashMap<>();
    List<Node> merged = new ArrayList<>();
    for (Event next = events.next();
        next.getEventId() != Event.ID.MappingEnd;
        next = events.next()) {
      Node key = node(next, events, depth + 1, path);
      String name = key instanceof Node.Scalar scalar ? scalar.text() : "";
      String inner =
          (path.isEmpty() ? "" : path + ".")
              + (name.matches("[\\w-]{1,60}") ? name : Text.quote(name));
      Node value = node(events.next(), events, depth + 1, inner);
      if (!(key instanceof Node.Scalar scalar)) {
        problems.add(key.place(), path, "a key must be a word, not a list or a map.");
      } else if (name.equals("<<") && !scalar.quoted()) {
        merged.addAll(value instanceof Node.Sequence sequence ? sequence.items() : List.of(value));
      } else {
        Node.Field first = fields.putIfAbsent(name, new Node.Field(key.place(), value));
        if (first != null) {
          problems.add(
              key.place(),
              inner,
              "duplicate key"
                  + (isFile ? "; it is first set on line " + first.keyPlace().line() : "")
                  + ". Keep one, or give a list.");
        }
      }
    }
    for (Node other : merged) {
      if (other instanceof Node.Mapping map) {
        map.fields().forEach(fields::putIfAbsent);
      } else {
        problems.add(other.place(), path, "the merge key << takes a map, or a list of maps.");
      }
    }
    return new Node.Mapping(fields, place);
  }

  private void count(long more, int depth, Node.Place place) {
    nodes += more;
    deepest = Math.max(deepest, depth);
    if (nodes > MAX_NODES) {
      throw fatal(
          place,
          "the config has more than the limit of 1,000,000 nodes, with its aliases expanded.");
    }
    if (depth > MAX_DEPTH) {
      throw fatal(place, "the config is nested deeper than the limit of 32 levels.");
    }
  }

  private Node.Place place(Optional<Mark> mark) {
    return isFile
        ? new Node.Place(
            source, mark.map(Mark::getLine).orElse(0) + 1, mark.map(Mark::getColumn).orElse(0) + 1)
        : new Node.Place(source, 0, 0);
  }

  private BadInput fatal(Node.Place place, String message) {
    problems.add(place, "", message);
    return problems.refusal();
  }
}
