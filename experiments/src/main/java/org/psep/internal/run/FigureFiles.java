package org.psep.internal.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.psep.internal.figures.FigureOptions;
import org.psep.internal.figures.Format;
import org.psep.internal.figures.Scene;
import org.psep.internal.store.ResultsFolder;
import org.psep.internal.store.Stored;

/** Writes scenes into a results folder, in the formats that are wanted and possible. */
final class FigureFiles {
  private final ResultsFolder folder;
  private final FigureOptions options;
  private final List<Format> formats;

  FigureFiles(ResultsFolder folder, FigureOptions options, Consumer<String> warnings) {
    this.folder = folder;
    this.options = options;
    formats = options.chosenFormats().stream().filter(Format::isAvailable).toList();
    if (formats.size() < options.chosenFormats().size()) {
      warnings.accept(Format.NO_FONTS);
    }
  }

  FigureOptions options() {
    return options;
  }

  List<Format> formats() {
    return formats;
  }

  List<Stored> write(String name, Scene scene) throws IOException {
    List<Stored> files = new ArrayList<>();
    for (Format format : formats) {
      byte[] bytes = format.render(scene, options);
      files.add(
          folder.write("figures/" + name + "." + format.extension(), out -> out.write(bytes)));
    }
    return files;
  }
}
