package org.psep.internal.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.psep.internal.messages.BadInput;
import org.psep.internal.options.Catalog;
import org.psep.internal.options.Kind;
import org.psep.internal.options.Node;
import org.psep.internal.options.Problems;
import org.psep.spi.Provider;

/** Loads the built-in providers and those of plugin jars. */
public final class Plugins {
  private static final Pattern CLASS_VERSION = Pattern.compile("class file version (\\d+)");

  private Plugins() {}

  /** The catalog with the plugins at these paths, each a jar or a folder of jars. */
  public static Catalog load(List<Path> paths) {
    List<Catalog.Entry> entries = new ArrayList<>(Catalog.onClassPath());
    Problems problems = new Problems();
    Set<Path> seen = new HashSet<>();
    for (Path path : paths) {
      for (Path jar : jars(path, problems)) {
        try {
          if (seen.add(jar.toRealPath())) {
            entries.addAll(providers(jar.toAbsolutePath().normalize()));
          }
        } catch (IOException | RuntimeException | LinkageError | ServiceConfigurationError e) {
          problems.add(place(jar), "", explain(e));
        }
      }
    }
    problems.check();
    return new Catalog(entries);
  }

  private static Node.Place place(Path jar) {
    return new Node.Place("plugin " + jar, 0, 0);
  }

  private static List<Path> jars(Path path, Problems problems) {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> files = Files.list(path)) {
      // Maven leaves the first two beside a plugin, and macOS the last.
      return files
          .filter(
              file ->
                  String.valueOf(file.getFileName())
                      .matches("(?i)(?!\\._).*(?<!-sources|-javadoc)\\.jar"))
          .sorted()
          .toList();
    } catch (IOException e) {
      problems.add(place(path), "", e);
      return List.of();
    }
  }

  private static List<Catalog.Entry> providers(Path jar) throws IOException {
    // The class loader would pass over a damaged jar in silence.
    new JarFile(jar.toFile()).close();
    ClassLoader loader = new PluginClassLoader(jar);
    List<Catalog.Entry> entries = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      // A jar that bundles the core also lists the built-ins.
      ServiceLoader.load(kind.service(), loader).stream()
          .filter(service -> service.type().getClassLoader() == loader)
          .forEach(
              service ->
                  entries.add(
                      Catalog.Entry.of(kind, (Provider<?, ?>) service.get(), jar.toString())));
    }
    if (entries.isEmpty()) {
      throw new IllegalArgumentException(
          "it has no service file that names a provider. List the class in META-INF/services/ under"
              + " one of "
              + Stream.of(Kind.values())
                  .map(kind -> kind.service().getName())
                  .collect(Collectors.joining(", "))
              + ". A library belongs inside the plugin's jar");
    }
    return entries;
  }

  private static String explain(Throwable failure) {
    String message = String.valueOf(failure.getMessage());
    Throwable cause = failure.getCause();
    if (failure instanceof UnsupportedClassVersionError) {
      Matcher version = CLASS_VERSION.matcher(message);
      return "it was compiled for "
          + (version.find()
              ? "Java "
                  + (Integer.parseInt(version.group(1)) - 44)
                  + " (class version "
                  + version.group(1)
                  + ")"
              : "a newer Java")
          + ", and this is Java "
          + Runtime.version().feature()
          + ". Compile it with --release 17, or use a newer JDK";
    }
    if (failure instanceof ServiceConfigurationError) {
      String fault = message.replaceFirst("^\\S+: ", "");
      if (fault.endsWith("not found")) {
        return "its service file names a class that is missing: "
            + fault.replaceAll("^Provider | not found$", "");
      }
      return cause == null
          ? fault
          : fault.replaceFirst(
                  "^Provider (\\S+) could not be instantiated", "the constructor of $1 failed")
              + ": "
              + explain(cause);
    }
    if (failure instanceof ZipException) {
      return "this is not a jar (" + message + ")";
    }
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof TypeNotPresentException && cause != null) {
      return explain(cause);
    }
    boolean missing =
        failure instanceof NoClassDefFoundError || failure instanceof ClassNotFoundException;
    return BadInput.describe(failure)
        + (missing ? ". Bundle the plugin's libraries in its jar" : "");
  }
}
