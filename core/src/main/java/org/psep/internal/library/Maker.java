package org.psep.internal.library;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.psep.internal.options.Binder;
import org.psep.internal.options.Catalog;
import org.psep.internal.options.Node;
import org.psep.internal.options.Part;
import org.psep.internal.options.Problems;
import org.psep.spi.Diagnostics;

/** Makes parts from Java values through the binder, so that they are checked as a config is. */
public record Maker(Catalog catalog, Diagnostics diagnostics) {
  public <T> T part(Class<T> type, String id, Map<String, ?> options) {
    Problems problems = new Problems();
    Map<String, Object> fields = new LinkedHashMap<>(options);
    fields.put("type", id);
    Part<T> part =
        new Binder(catalog, Path.of(""), problems).part(type, Node.of(fields, Node.Place.NONE), id);
    problems.check();
    Objects.requireNonNull(part).notes().warnings().forEach(diagnostics::warn);
    return part.value();
  }
}
