package org.psep.internal.options;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.psep.internal.messages.BadInput;

/**
 * A text file in the encoding that its bytes show: the one of its byte-order mark, UTF-16 by its
 * zero bytes, UTF-8 if it is valid as that, and Windows-1252 otherwise.
 */
public final class TextFile {
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
  private static final Charset FALLBACK = Charset.forName("windows-1252");

  /** No byte tells one code page from another, so the user must hear which was assumed. */
  private static final String ASSUMED =
      "the file is not UTF-8, and is read as Windows-1252. If its letters come out wrong, save it"
          + " as UTF-8";

  private final Path file;
  private final Charset charset;

  private TextFile(Path file, Charset charset) {
    this.file = file;
    this.charset = charset;
  }

  /** Finds the encoding of a file, or refuses one that is not text. */
  public static TextFile of(Path file) throws IOException {
    byte[] head;
    try (InputStream in = Files.newInputStream(file)) {
      head = in.readNBytes(512);
    }
    Charset charset = marked(head, file);
    if (charset == null) {
      try (Reader reader = Files.newBufferedReader(file)) {
        reader.transferTo(Writer.nullWriter());
        charset = StandardCharsets.UTF_8;
      } catch (CharacterCodingException e) {
        charset = FALLBACK;
      }
    }
    return new TextFile(file, charset);
  }

  /** The text of a file's bytes. */
  public static String decode(byte[] bytes, Path file, Consumer<String> warnings) {
    Charset charset = marked(Arrays.copyOf(bytes, Math.min(bytes.length, 512)), file);
    String text;
    try {
      text =
          charset != null
              ? new String(bytes, charset)
              : StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      text = new String(bytes, FALLBACK);
      warnings.accept(file.getFileName() + ": " + ASSUMED);
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** What to tell the user, if the encoding is a guess. */
  public Optional<String> encodingNote() {
    return charset.equals(FALLBACK) ? Optional.of(ASSUMED) : Optional.empty();
  }

  /** Opens the text after any byte-order mark. */
  public BufferedReader open() throws IOException {
    BufferedReader reader =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset), 1 << 16);
    reader.mark(1);
    if (reader.read() != '\uFEFF') {
      reader.reset();
    }
    return reader;
  }

  private static @Nullable Charset marked(byte[] head, Path file) {
    String hex = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    if (hex.equals("fffe0000") || hex.equals("0000feff")) {
      return head[0] == 0 ? UTF_32BE : UTF_32LE;
    }
    if (hex.startsWith("fffe") || hex.startsWith("feff")) {
      return hex.startsWith("fe") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) > head.length / 4
        && Math.min(zeros[0], zeros[1]) <= head.length / 50) {
      return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    if (zeros[0] + zeros[1] > 0 || hex.equals("504b0304") || hex.startsWith("1f8b")) {
      throw new BadInput(
          file
              + ": this is not a text file. If it is a workbook or an archive, save its content as"
              + " plain text");
    }
    return null;
  }
}
