package org.psep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApiTest {
  @TempDir Path folder;

  @Test
  void theReleasedApiIsUnbroken() throws Exception {
    Set<String> today = Api.of(apiClasses());
    Files.write(Files.createDirectories(Path.of("target")).resolve("api.txt"), today);
    Set<String> released =
        new TreeSet<>(Files.readAllLines(ReleasedResultsTest.RELEASED.resolve("api.txt")));
    assertThat(released)
        .contains("org.psep.Psep is class", "org.psep.testkit.TransformContract is public");
    assertThat(Api.breaks(released, today)).isEmpty();
  }

  /** The top-level classes of every module outside org.psep.internal. */
  private static List<Class<?>> apiClasses() throws IOException, ClassNotFoundException {
    List<Class<?>> classes = new ArrayList<>();
    try (Stream<Path> modules = Files.list(Call.PROJECT)) {
      for (Path root :
          modules.map(m -> m.resolve("src/main/java")).filter(Files::isDirectory).toList()) {
        try (Stream<Path> files = Files.walk(root)) {
          for (Path file : files.map(root::relativize).toList()) {
            String name = file.toString().replaceAll("[/\\\\]", ".");
            if (name.matches("(?!org\\.psep\\.internal\\.)[\\w.]+\\.java")) {
              classes.add(Class.forName(name.replaceFirst("\\.java$", "")));
            }
          }
        }
      }
    }
    return classes;
  }

  private Set<String> api(String version, String members) throws Exception {
    Path classes = folder.resolve(version);
    Sources.compile(classes, ".", List.of("public class Outer { " + members + " }"));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      return Api.of(List.of(loader.loadClass("Outer")));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public class A {} | class A {} | lost: Outer$A is class
          public void f() {} | void f() {} | public void f()
          public void f() {} | protected void f() {} | public void f()
          protected int x; | int x; | gives subtypes int x
          public int x; | public final int x = 0; | assignable x
          public void f(int x) {} | public void f(long x) {} | f(int)
          public void f(int... x) {} | public void f(int[] x) {} | ...)
          public void f() {} | public static void f() {} | public void f()
          public void f() {} | public final void f() {} | overridable f()
          public Comparable<String> x; | public Comparable<Long> x; | String> x
          public class A<T> {} | public class A<T extends Number> {} | is class<T
          public void f() {} | public void f() throws Exception {} | void f()
          public class A {} | public final class A {} | open to subtypes
          public class A {} | public abstract class A {} | concrete
          public class A {} | public class A { private A() {} } | public new(
          public class A implements Cloneable {} | public class A {} | extends
          public interface A {} | public interface A { void f(); } | demands f()
          public interface A {} | public interface A extends Runnable {} | demands run()
          public interface A { default void f() {} } | public interface A { void f(); } | demands f()
          public abstract class A {} | abstract class B { protected abstract void f(); } public abstract class A extends B {} | demands f()
          public @interface A {} | public @interface A { int x(); } | demands x()
          public @interface A { int x() default 1; } | public @interface A { int x() default 2; } | default x
          public record A(int x, int y) {} | public record A(int y, int x) {} | components
          public enum A { X, Y } | public enum A { X } | Outer$A Y
          public static final int K = 1; | public static final int K = 2; | constant K
          public static final int SPI_VERSION = 2; | public static final int SPI_VERSION = 1; | constant
          """)
  void aBreakIsFound(String before, String after, String finding) throws Exception {
    assertThat(Api.breaks(api("before", before), api("after", after)))
        .anyMatch(line -> line.contains(finding));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public interface A { void f(); } | public interface A { default void f() {} default void g() {} }
          public static final int SPI_VERSION = 1; | public static final int SPI_VERSION = 2;
          public @interface A {} | public @interface A { int x() default 1; }
          private int x; | public interface New { void f(); }
          protected void f() {} | public void f() throws IllegalStateException {}
          public class A { public void f() {} } | public class B { public void f() {} } public class A extends B {}
          public abstract class A { A() {} } | public abstract class A { A() {} public abstract void f(); }
          """)
  void growthIsNoBreak(String before, String after) throws Exception {
    assertThat(Api.breaks(api("before", before), api("after", after))).isEmpty();
  }
}
