package org.psep.internal.run;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.psep.internal.config.Plan;
import org.psep.internal.figures.FigureOptions;
import org.psep.internal.figures.Format;
import org.psep.internal.figures.Scene;
import org.psep.internal.store.ResultsFolder;
import org.psep.internal.store.Stored;

/** Writes scenes into a results folder, in the formats that are wanted and possible. */
@Singleton
final class FigureFiles {
  private final ResultsFolder folder;
  private final FigureOptions options;
  private final List<Format> formats;

  @Inject
  FigureFiles(ResultsFolder folder, Plan plan) {
    this.folder = folder;
    options = plan.figures();
    formats = options.chosenFormats().stream().filter(Format::isAvailable).toList();
  }

  /** What to tell the user, if a format that is wanted cannot be written. */
  Optional<String> warning() {
    return Optional.of(Format.NO_FONTS)
        .filter(text -> formats.size() < options.chosenFormats().size());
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
