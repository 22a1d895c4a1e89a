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

  public synchronized void addAll(Notes other) {
    warnings.addAll(other.warnings());
    values.putAll(other.values());
  }

  public synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  public synchronized Map<String, Object> values() {
    return new TreeMap<>(values);
  }
}
