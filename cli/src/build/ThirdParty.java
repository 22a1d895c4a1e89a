import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;

/**
 * Writes the licence texts and notices of the libraries on a class path into one file, and fails if
 * a library has no licence text. The build runs it from source.
 *
 * <p>Arguments: the Apache licence, the folder of texts that jars lack, the output, the class path.
 */
final class ThirdParty {
  private static final Pattern LEGAL =
      Pattern.compile("(?i)(?!.*\\.class$)(.*/)?[^/]*(licen[cs]e|notice|copying)[^/]*");

  /** The library's own licence, as opposed to a notice or the licence of code that it embeds. */
  private static final Pattern LICENCE =
      Pattern.compile("(?i)(META-INF/)?(licen[cs]e|copying)[^/]*");

  private static final Pattern APACHE = Pattern.compile("(?i).*apache.*\\b2(\\.0)?\\b.*");
  private static final String RULE = "=".repeat(80);

  /** A jar's place in a Maven repository, and the first licence that its pom declares. */
  private record Library(String group, String artifact, String version, String licence) {
    String name() {
      return group + ":" + artifact + ":" + version;
    }
  }

  private ThirdParty() {}

  public static void main(String[] args) throws Exception {
    Map<String, String> list = new TreeMap<>();
    Map<String, List<String>> sourcesByText = new LinkedHashMap<>();
    List<String> problems = new ArrayList<>();
    for (String entry : args[3].split(File.pathSeparator)) {
      Path jar = Path.of(entry);
      if (Files.isDirectory(jar) || jar.getFileName().toString().startsWith("psep-")) {
        continue;
      }
      Library library = library(jar.getParent());
      Map<String, String> texts = textsIn(jar);
      Path supplied = Path.of(args[1], library.artifact + ".txt");
      if (Files.exists(supplied)) {
        texts.put("licence", Files.readString(supplied));
      } else if (texts.keySet().stream().noneMatch(LICENCE.asMatchPredicate())) {
        if (APACHE.matcher(library.licence).matches()) {
          texts.put("licence", Files.readString(Path.of(args[0])));
        } else {
          problems.add(
              "%s (%s) carries no licence text. Put it, with its copyright line, in %s"
                  .formatted(library.name(), library.licence, supplied));
        }
      }
      list.put(library.name(), library.licence);
      texts.forEach(
          (file, text) ->
              sourcesByText
                  .computeIfAbsent(text.replace("\r", "").stripTrailing(), t -> new ArrayList<>())
                  .add(library.name() + ", " + file));
    }
    if (!problems.isEmpty()) {
      problems.forEach(System.err::println);
      System.exit(1);
    }
    StringBuilder out = new StringBuilder("psep.jar bundles these libraries.\n\n");
    list.forEach((name, licence) -> out.append("  %s (%s)\n".formatted(name, licence)));
    sourcesByText.forEach(
        (text, sources) ->
            out.append(
                "\n%s\n%s\n%s\n\n%s\n".formatted(RULE, String.join("\n", sources), RULE, text)));
    Files.writeString(Path.of(args[2]), out);
  }

  private static Map<String, String> textsIn(Path jar) throws Exception {
    Map<String, String> texts = new TreeMap<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (LEGAL.matcher(entry.getName()).matches()) {
          byte[] bytes = zip.getInputStream(entry).readAllBytes();
          String text = new String(bytes, StandardCharsets.UTF_8);
          boolean isUtf8 = Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes);
          texts.put(entry.getName(), isUtf8 ? text : new String(bytes, StandardCharsets.ISO_8859_1));
        }
      }
    }
    return texts;
  }

  /** Reads the pom in a repository's folder group/artifact/version, and its parents if need be. */
  private static Library library(Path folder) throws Exception {
    String version = folder.getFileName().toString();
    String artifact = folder.getParent().getFileName().toString();
    Document pom =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve(artifact + "-" + version + ".pom").toFile());
    XPath xpath = XPathFactory.newInstance().newXPath();
    String parentGroup = xpath.evaluate("normalize-space(/project/parent/groupId)", pom);
    String ownGroup = xpath.evaluate("normalize-space(/project/groupId)", pom);
    String group = ownGroup.isEmpty() ? parentGroup : ownGroup;
    String licence = xpath.evaluate("normalize-space(/project/licenses/license/name)", pom);
    if (licence.isEmpty() && !parentGroup.isEmpty()) {
      Path repository = folder.resolve("../".repeat(group.split("\\.").length + 2)).normalize();
      Path parent =
          repository
              .resolve(parentGroup.replace('.', '/'))
              .resolve(xpath.evaluate("normalize-space(/project/parent/artifactId)", pom))
              .resolve(xpath.evaluate("normalize-space(/project/parent/version)", pom));
      licence = library(parent).licence;
    }
    return new Library(group, artifact, version, licence.isEmpty() ? "none declared" : licence);
  }
}
