package org.psep.internal.config;

import org.jspecify.annotations.Nullable;
import org.psep.internal.options.Node;

/**
 * An entry of {@code cases}, in front of the top level. A config without any has one that is empty.
 */
record Entry(Node.Mapping own, Node.Mapping top, String prefix) {
  @Nullable Node get(String key) {
    Node node = own.get(key) != null ? own.get(key) : top.get(key);
    return node instanceof Node.Scalar scalar && scalar.isNull() ? null : node;
  }

  String path(String key) {
    return own.get(key) != null ? prefix + key : key;
  }
}
