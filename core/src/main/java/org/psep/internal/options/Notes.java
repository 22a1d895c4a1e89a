package org.psep.internal.options;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.psep.spi.Diagnostics;

/** Diagnostics that are kept. */
public final class Notes implements Diagnostics {
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Map<String, Object> values = new TreeMap<>();
  private final Meter meter;

  public Notes() {
    this(Meter.NONE);
  }

  Notes(Meter meter) {
    this.meter = meter;
  }

  Meter meter() {
    return meter;
  }

  @Override
  public synchronized void warn(String message) {
    warnings.add(message);
  }

  @Override
  public synchronized void put(String name, double value) {
    values.put(name, value);
  }

  @Override
  public synchronized void put(String name, String value) {
    values.put(name, value);
  }

  /** Adds a part's notes. If one of their names has another value, they go in named. */
  public synchronized void addPart(String part, Notes other) {
    if (other.values().entrySet().stream()
        .allMatch(
            note -> values.getOrDefault(note.getKey(), note.getValue()).equals(note.getValue()))) {
      warnings.addAll(other.warnings());
      values.putAll(other.values());
    } else {
      addNamed(part, other);
    }
  }

  /** Adds a part's notes as {@code part.name}, and also as {@code name} where that is free. */
  public synchronized void addNamed(String part, Notes other) {
    warnings.addAll(other.warnings());
    other
        .values()
        .forEach(
            (name, value) -> {
              values.put(part + "." + name, value);
              if (!name.contains(".")) {
                values.putIfAbsent(name, value);
              }
            });
  }

  public synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  public synchronized Map<String, Object> values() {
    return new TreeMap<>(values);
  }
}
