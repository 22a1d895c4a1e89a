package org.psep.internal.plugins;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * The loader of one jar. It shares psep's own classes and {@code jakarta.inject}, and prefers the
 * jar for everything else, so that a plugin can bundle its own version of a library.
 */
final class PluginClassLoader extends URLClassLoader {
  /** By name, since a plugin's own package may lie under org.psep too. */
  private static final Pattern SHARED =
      Pattern.compile(
          "(org\\.psep\\.(model|spi|internal|analysis|figures|shapes|distributions|experiments)"
              + "|jakarta\\.inject)\\..*|org\\.psep\\.[^.]+");

  static {
    registerAsParallelCapable();
  }

  private final ClassLoader host = PluginClassLoader.class.getClassLoader();

  PluginClassLoader(Path jar) throws MalformedURLException {
    super(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    String file = name.replace('.', '/') + ".class";
    boolean own =
        findResource(file) != null
            && !(SHARED.matcher(name).matches() && host.getResource(file) != null);
    return own ? super.findClass(name) : host.loadClass(name);
  }
}
