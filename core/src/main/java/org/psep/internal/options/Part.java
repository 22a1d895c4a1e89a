package org.psep.internal.options;

import java.util.List;
import java.util.Map;

/**
 * A component of a config, bound and created.
 *
 * @param resolved its type and options with the defaults filled in, as plain values and paths
 * @param brief its type and the options that differ from their defaults, for titles
 * @param providers its provider, then those of the parts nested in it
 * @param notes what it and they reported when they were created
 */
public record Part<T>(
    T value,
    Map<String, Object> resolved,
    String brief,
    List<Catalog.Entry> providers,
    Notes notes) {
  public String id() {
    return providers.get(0).id();
  }

  /** Its label if the user gave one. */
  public String title() {
    return resolved.get("label") instanceof String label ? label : brief;
  }
}
