package org.psep.internal.figures;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.Adler32;
import java.util.zip.CRC32;

/**
 * Packs pixels as a PNG file. Nearly every pixel of a figure repeats the one above it or the one to
 * its left, so only those two matches are sought, and written in deflate's fixed code (RFC 1951,
 * section 3.2.6). That is several times as fast as zlib's fastest search.
 */
final class Png {
  private static final int SHORTEST = 3;
  private static final int LONGEST = 258;
  private static final int FARTHEST = 32768;
  private static final int END_OF_BLOCK = 256;

  /** The bytes of a file around its packed rows. */
  private static final int FRAMING = 84;

  private final int width;
  private final Adler32 checksum = new Adler32();
  private int height;
  private byte[] packed = new byte[1 << 16];
  private int size;
  private long pending;
  private int pendingBits;

  Png(int width) {
    this.width = width;
    // The last block, in the fixed code.
    bits(0b011, 3);
  }

  /** Packs further rows of red, green and blue bytes, each after a 0 that says it is unfiltered. */
  void add(byte[] rgb, int rows) {
    int stride = 3 * width;
    for (int row = 0; row < rows; row++) {
      symbol(0);
      row(rgb, row * stride, stride);
      checksum.update(0);
      checksum.update(rgb, row * stride, stride);
    }
    height += rows;
  }

  /** Ends the file, which records its resolution in pixels a metre. */
  byte[] file(int perMetre) {
    symbol(END_OF_BLOCK);
    bits(0, 7);
    ByteBuffer file = ByteBuffer.allocate(size + FRAMING).putLong(0x89504E470D0A1A0AL);
    // Eight bits a channel, in true colour.
    chunk(
        file, "IHDR", ByteBuffer.allocate(13).putInt(width).putInt(height).put(new byte[] {8, 2}));
    chunk(file, "pHYs", ByteBuffer.allocate(9).putInt(perMetre).putInt(perMetre).put((byte) 1));
    ByteBuffer zlib = ByteBuffer.allocate(size + 6).putShort((short) 0x7801);
    chunk(file, "IDAT", zlib.put(packed, 0, size).putInt((int) checksum.getValue()));
    chunk(file, "IEND", ByteBuffer.allocate(0));
    return file.array();
  }

  private static void chunk(ByteBuffer file, String type, ByteBuffer data) {
    int start = file.putInt(data.capacity()).position();
    file.put(type.getBytes(StandardCharsets.US_ASCII)).put(data.array());
    CRC32 crc = new CRC32();
    crc.update(file.array(), start, file.position() - start);
    file.putInt((int) crc.getValue());
  }

  private void row(byte[] rgb, int start, int stride) {
    int end = start + stride;
    boolean seesAbove = start > 0 && stride < FARTHEST;
    for (int at = start; at < end; ) {
      int left = at - start >= 3 ? repeated(rgb, at, end, 3) : 0;
      int above = seesAbove && left < LONGEST ? repeated(rgb, at, end, stride) : 0;
      int length = Math.max(left, above);
      if (length < SHORTEST) {
        symbol(rgb[at++] & 0xFF);
      } else {
        match(length, left >= above ? 3 : stride + 1);
        at += length;
      }
    }
  }

  /** How many bytes from here on repeat those that lie a distance back. */
  private static int repeated(byte[] rgb, int at, int end, int back) {
    if (rgb[at] != rgb[at - back]) {
      return 0;
    }
    int to = Math.min(end, at + LONGEST);
    int differs = Arrays.mismatch(rgb, at, to, rgb, at - back, to - back);
    return differs < 0 ? to - at : differs;
  }

  /** Both numbers are coded as floats are: a symbol for the leading bits, and then the others. */
  private void match(int length, int distance) {
    if (length == LONGEST) {
      symbol(285);
    } else {
      int extra = Math.max(0, 29 - Integer.numberOfLeadingZeros(length - 3));
      symbol(257 + 4 * extra + ((length - 3) >> extra));
      bits(length - 3, extra);
    }
    int extra = Math.max(0, 30 - Integer.numberOfLeadingZeros(distance - 1));
    code(2 * extra + ((distance - 1) >> extra), 5);
    bits(distance - 1, extra);
  }

  private void symbol(int symbol) {
    if (symbol < 144) {
      code(0x30 + symbol, 8);
    } else if (symbol < 256) {
      code(0x190 + symbol - 144, 9);
    } else if (symbol < 280) {
      code(symbol - 256, 7);
    } else {
      code(0xC0 + symbol - 280, 8);
    }
  }

  /** Huffman codes go highest bit first. */
  private void code(int code, int length) {
    bits(Integer.reverse(code) >>> (32 - length), length);
  }

  /** Appends a number's lowest bits, lowest first. */
  private void bits(int value, int count) {
    pending |= (value & ((1L << count) - 1)) << pendingBits;
    for (pendingBits += count; pendingBits >= 8; pendingBits -= 8, pending >>>= 8) {
      if (size == packed.length) {
        packed = Arrays.copyOf(packed, 2 * size);
      }
      packed[size++] = (byte) pending;
    }
  }
}
