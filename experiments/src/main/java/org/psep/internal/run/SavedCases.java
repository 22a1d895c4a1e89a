package org.psep.internal.run;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psep.internal.config.Case;
import org.psep.internal.config.Ids;
import org.psep.internal.config.Plan;
import org.psep.internal.figures.Sketch;
import org.psep.internal.options.Part;
import org.psep.internal.report.Picture;
import org.psep.internal.results.CaseResult;
import org.psep.internal.results.Findings;
import org.psep.internal.results.Version;
import org.psep.internal.store.ResultsFolder;
import org.psep.internal.store.Stored;
import org.psep.model.Distribution;

/**
 * The private state of finished cases, from which a run resumes and draws its sweeps. A state is
 * filed under a digest of all that the case depends on, so a changed case is simply not found.
 */
@Singleton
final class SavedCases {
  private final ObjectMapper mapper = new ObjectMapper();
  private final ResultsFolder folder;
  private final Path directory;
  private final String common;
  private final boolean draws;
  private final Map<Path, String> checksums = new ConcurrentHashMap<>();
  private final Map<Part<?>, String> digests = Collections.synchronizedMap(new IdentityHashMap<>());

  /**
   * The figures of a case: its sketch, and its Brownian figures and fields packed for the report.
   */
  record Drawings(Sketch sketch, List<Picture> brownian, List<Picture> fields) {}

  record State(Findings findings, List<Stored> files, @Nullable Drawings drawings) {}

  @Inject
  SavedCases(ResultsFolder folder, Plan plan, Optional<FigureFiles> figures) {
    this.folder = folder;
    directory = folder.privateFile("cases");
    draws = figures.isPresent();
    common =
        Version.product()
            + code(SavedCases.class)
            + code(Distribution.class)
            + code(Sketch.class)
            + digest(plan.closedForm())
            + figures.map(f -> f.options() + " " + f.formats()).orElse("");
  }

  void createDirectory() throws IOException {
    Files.createDirectories(directory);
  }

  String key(Case spec) {
    // A figure's title may name parameters, which are no part of the id.
    String title = draws ? spec.subject() : "";
    return spec.id()
        + "."
        + Ids.digest(
                common + title + spec.verify() + spec.parts().stream().map(this::digest).toList())
            .substring(0, 16)
        + ".json";
  }

  private String digest(Part<?> part) {
    return digests.computeIfAbsent(
        part,
        p ->
            Ids.digest(
                Ids.canonical(p.resolved(), this::checksum)
                    + p.providers().stream()
                        .map(entry -> code(entry.provider().getClass()))
                        .toList()));
  }

  /** The checksum of the jar or folder that a class came from. */
  private String code(Class<?> type) {
    try {
      CodeSource source = type.getProtectionDomain().getCodeSource();
      return checksum(Path.of(Objects.requireNonNull(source).getLocation().toURI()));
    } catch (URISyntaxException | RuntimeException e) {
      return unknown();
    }
  }

  private String checksum(Path path) {
    return checksums.computeIfAbsent(
        path,
        root -> {
          try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
            StringBuilder sums = new StringBuilder();
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
              sums.append(Stored.checksumOf(file));
            }
            return Ids.digest(sums.toString());
          } catch (IOException e) {
            return unknown();
          }
        });
  }

  /** What cannot be read counts as changed. */
  private static String unknown() {
    return UUID.randomUUID().toString();
  }

  CaseResult save(Case spec, State state) throws IOException {
    String key = key(spec);
    byte[] json = mapper.writeValueAsBytes(state);
    Stored.writeAtomically(directory.resolve(key), out -> out.write(json));
    return result(spec, key, state);
  }

  /** The case as an earlier run finished it, if its files are whole. */
  Optional<CaseResult> recall(Case spec) throws IOException {
    String key = key(spec);
    State state;
    try {
      state = read(key);
    } catch (IOException e) {
      return Optional.empty();
    }
    return folder.recover(state.files) ? Optional.of(result(spec, key, state)) : Optional.empty();
  }

  private static CaseResult result(Case spec, String key, State state) {
    Drawings drawings = state.drawings;
    return new CaseResult(
        spec, state.findings, state.files, key, drawings == null ? null : drawings.sketch.window());
  }

  Drawings drawings(CaseResult result) throws IOException {
    return Objects.requireNonNull(read(result.key()).drawings);
  }

  private State read(String key) throws IOException {
    return mapper.readValue(Files.readAllBytes(directory.resolve(key)), State.class);
  }

  /** Forgets every case but these. */
  void retain(List<CaseResult> results) throws IOException {
    Set<String> keys = results.stream().map(CaseResult::key).collect(Collectors.toSet());
    try (Stream<Path> files = Files.list(directory)) {
      for (Path file :
          files.filter(f -> !keys.contains(String.valueOf(f.getFileName()))).toList()) {
        Files.deleteIfExists(file);
      }
    }
  }
}
