package org.psep.internal.data;

import java.util.List;

/**
 * A line of a table, with its cells trimmed.
 *
 * @param hashed whether it begins with #, which its first cell keeps
 */
record Row(long line, List<String> cells, boolean hashed) {
  String cell(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  /** The number of cells, without the empty ones at the end. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  String text() {
    return String.join(" ", cells).strip();
  }
}
