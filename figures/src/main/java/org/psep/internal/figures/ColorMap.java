package org.psep.internal.figures;

/**
 * Viridis, by Smith and van der Walt (2015, CC0). Its lightness rises evenly, so equal steps look
 * equal, in grey and to colour-blind readers too.
 */
final class ColorMap {
  /** The map at 0, 1/16, …, 1. It is nearly straight in between. */
  private static final int[] STOPS = {
    0x440154, 0x48186A, 0x472D7B, 0x424086, 0x3B528B, 0x33638D, 0x2C728E, 0x26828E, 0x21918C,
    0x1FA088, 0x28AE80, 0x3FBC73, 0x5EC962, 0x84D44B, 0xADDC30, 0xD8E219, 0xFDE725
  };

  private ColorMap() {}

  /** The colour at a share of the way, from dark violet at 0 to yellow at 1. */
  static int at(double share) {
    double position = Math.max(0, Math.min(share, 1)) * (STOPS.length - 1);
    int k = Math.min((int) position, STOPS.length - 2);
    int color = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (STOPS[k] >> shift) & 0xFF;
      int to = (STOPS[k + 1] >> shift) & 0xFF;
      color |= (int) Math.round(from + (position - k) * (to - from)) << shift;
    }
    return color;
  }
}
