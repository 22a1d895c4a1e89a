package org.psep.internal.data;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.psep.spi.Diagnostics;

/**
 * Keeps the last file's samples while memory allows, so that a sweep over {@code bins} parses it
 * once.
 */
final class Shelf {
  private SoftReference<Item> last = new SoftReference<>(null);

  private record Item(List<Object> key, Samples samples, List<Consumer<Diagnostics>> notes) {}

  synchronized Samples read(DataProvider.Options o, Diagnostics diagnostics) throws IOException {
    List<Object> key =
        List.of(
            o.file(),
            checksum(o),
            o.column(),
            o.weights(),
            o.delimiter(),
            o.decimal(),
            o.header(),
            o.skip(),
            o.missing(),
            o.comments());
    Item item = last.get();
    if (item == null || !item.key.equals(key)) {
      List<Consumer<Diagnostics>> notes = new ArrayList<>();
      item = new Item(key, Samples.read(o, recorder(notes)), notes);
      last = new SoftReference<>(item);
    }
    item.notes.forEach(note -> note.accept(diagnostics));
    return item.samples;
  }

  /** A file's time can be too coarse to show that a program has written it again. */
  private static long checksum(DataProvider.Options options) throws IOException {
    try (InputStream in = Files.newInputStream(options.file());
        CheckedInputStream summed = new CheckedInputStream(in, new CRC32C())) {
      summed.transferTo(OutputStream.nullOutputStream());
      return summed.getChecksum().getValue();
    }
  }

  private static Diagnostics recorder(List<Consumer<Diagnostics>> notes) {
    return new Diagnostics() {
      @Override
      public void warn(String message) {
        notes.add(to -> to.warn(message));
      }

      @Override
      public void put(String name, double value) {
        notes.add(to -> to.put(name, value));
      }

      @Override
      public void put(String name, String value) {
        notes.add(to -> to.put(name, value));
      }
    };
  }
}
