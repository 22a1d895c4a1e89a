package org.psep.internal.figures;

import java.util.Arrays;

/**
 * Rows of red, green and blue bytes, painted one mark at a time. A mark first leaves a number in
 * each pixel that its edges touch, and painting then visits only those pixels and the spans between
 * them. Pixel (i, j) is the unit square with that top left corner.
 */
final class Canvas {
  final int width;
  final int height;
  final byte[] rgb;

  private final float[] cells;

  /** One bit for each cell that the present mark has touched, in whole words for each row. */
  private final long[] touched;

  private final int words;
  private int firstRow = Integer.MAX_VALUE;
  private int lastRow = -1;

  /** A row in the colour that was last used for a span. */
  private final byte[] solid;

  private int solidColor = Scene.WHITE;

  Canvas(int width, int height) {
    this.width = width;
    this.height = height;
    rgb = new byte[3 * width * height];
    cells = new float[width * height];
    words = (width + 63) / 64;
    touched = new long[words * height];
    solid = new byte[3 * width];
    Arrays.fill(solid, (byte) 0xFF);
  }

  void clear() {
    Arrays.fill(rgb, (byte) 0xFF);
  }

  /** Changes the covered share of this pixel and of all to its right. */
  void step(int i, int j, double change) {
    if (i < width) {
      cells[touch(i, j)] += (float) change;
    }
  }

  /** Covers a share of this pixel alone, unless more of it is covered already. */
  void cover(int i, int j, double share) {
    int at = touch(i, j);
    cells[at] = share > cells[at] ? (float) share : cells[at];
  }

  private int touch(int i, int j) {
    touched[j * words + (i >> 6)] |= 1L << i;
    firstRow = Math.min(firstRow, j);
    lastRow = Math.max(lastRow, j);
    return j * width + i;
  }

  /** Paints what {@link #step} or else {@link #cover} has marked, and forgets it. */
  void paint(int color, boolean steps) {
    for (int j = firstRow; j <= lastRow; j++) {
      paintRow(j, color, steps);
    }
    firstRow = Integer.MAX_VALUE;
    lastRow = -1;
  }

  private void paintRow(int j, int color, boolean steps) {
    int row = j * width;
    int next = row;
    double share = 0;
    for (int word = 0; word < words; word++) {
      for (long bits = touched[j * words + word]; bits != 0; bits &= bits - 1) {
        int at = row + 64 * word + Long.numberOfTrailingZeros(bits);
        if (at > next) {
          span(next, at, color, opacity(share));
        }
        blend(at, color, opacity(share + cells[at]));
        share += steps ? cells[at] : 0;
        cells[at] = 0;
        next = at + 1;
      }
      touched[j * words + word] = 0;
    }
    span(next, row + width, color, opacity(share));
  }

  /** From 0 to 256. Any winding number but 0 is inside. */
  private static int opacity(double share) {
    return Math.min(256, (int) (256 * Math.abs(share) + 0.5));
  }

  private void span(int from, int to, int color, int opacity) {
    if (opacity == 256) {
      if (color != solidColor) {
        solidColor = color;
        for (int k = 0; k < solid.length; k++) {
          solid[k] = (byte) (color >> (16 - 8 * (k % 3)));
        }
      }
      System.arraycopy(solid, 0, rgb, 3 * from, 3 * (to - from));
    } else if (opacity > 0) {
      for (int at = from; at < to; at++) {
        blend(at, color, opacity);
      }
    }
  }

  private void blend(int at, int color, int opacity) {
    for (int k = 3 * at, shift = 16; shift >= 0; k++, shift -= 8) {
      int old = rgb[k] & 0xFF;
      rgb[k] = (byte) (old + ((((color >> shift & 0xFF) - old) * opacity + 128) >> 8));
    }
  }
}
