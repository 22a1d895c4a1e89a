package org.psep.internal.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes plain values (maps, lists, streams, numbers, text and paths) as JSON or YAML. */
public final class Json {
  private final JsonGenerator out;
  private final Path folder;

  private Json(JsonGenerator out, Path folder) {
    this.out = out;
    this.folder = folder;
  }

  /** JSON, with infinities as "inf" and "-inf", NaN as null, and paths relative to a folder. */
  public static void write(Object plain, Path folder, OutputStream stream) throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();
    try (JsonGenerator out = factory.createGenerator(stream)) {
      out.setPrettyPrinter(
          new DefaultPrettyPrinter(
                  Separators.createDefaultInstance()
                      .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                      .withArrayEmptySeparator("")
                      .withObjectEmptySeparator(""))
              .withObjectIndenter(new DefaultIndenter("  ", "\n")));
      new Json(out, folder).value(plain);
    }
    stream.write('\n');
  }

  /** YAML that reads back the same from a file in the folder. */
  public static String yaml(Object plain, Path folder) throws IOException {
    YAMLFactory factory =
        YAMLFactory.builder()
            .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER)
            .disable(YAMLGenerator.Feature.SPLIT_LINES)
            .enable(YAMLGenerator.Feature.INDENT_ARRAYS_WITH_INDICATOR)
            .build();
    StringWriter text = new StringWriter();
    try (JsonGenerator out = factory.createGenerator(text)) {
      new Json(out, folder).value(plain);
    }
    return text.toString();
  }

  /** A map in the order of its arguments: key, value, key, value, …. */
  public static Map<String, @Nullable Object> object(@Nullable Object... pairs) {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      map.put(String.valueOf(pairs[i]), pairs[i + 1]);
    }
    return map;
  }

  private void value(@Nullable Object plain) throws IOException {
    if (plain instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        out.writeFieldName(String.valueOf(entry.getKey()));
        value(entry.getValue());
      }
      out.writeEndObject();
    } else if (plain instanceof Collection<?> items) {
      value(items.stream());
    } else if (plain instanceof Stream<?> items) {
      out.writeStartArray();
      for (Iterator<?> each = items.iterator(); each.hasNext(); ) {
        value(each.next());
      }
      out.writeEndArray();
    } else if (plain instanceof Double x) {
      number(x);
    } else if (plain instanceof Path file) {
      out.writeString(
          (Objects.equals(folder.getRoot(), file.getRoot()) ? folder.relativize(file) : file)
              .toString()
              .replace(File.separatorChar, '/'));
    } else {
      out.writeObject(plain);
    }
  }

  private void number(double x) throws IOException {
    if (Double.isNaN(x)) {
      out.writeNull();
    } else if (out instanceof YAMLGenerator) {
      // YAML 1.1 readers take an exponent without a sign for text.
      out.writeNumber(Csv.number(x).replace("inf", ".inf").replaceFirst("E(?=\\d)", "E+"));
    } else if (Double.isInfinite(x)) {
      out.writeString(Csv.number(x));
    } else {
      out.writeNumber(x);
    }
  }
}
