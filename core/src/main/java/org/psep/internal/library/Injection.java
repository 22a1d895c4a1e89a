package org.psep.internal.library;

import java.lang.reflect.AccessibleObject;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.psep.internal.options.Catalog;

/** The service by which {@code psep-experiments} lends its injector to the library. */
public interface Injection {
  /** Injects the members of every provider, or refuses those that cannot be injected. */
  void inject(Catalog catalog);

  /** Calls the service, if it is installed and a provider needs it: an injector starts slowly. */
  static void ifNeeded(Catalog catalog) {
    if (catalog.all().stream()
        .anyMatch(entry -> !entry.isBuiltIn() && asksForIt(entry.provider().getClass()))) {
      ServiceLoader.load(Injection.class, Injection.class.getClassLoader())
          .findFirst()
          .ifPresent(service -> service.inject(catalog));
    }
  }

  /** By name, since a run honours the injector's own annotation as well as Jakarta's. */
  private static boolean asksForIt(Class<?> provider) {
    try {
      return Stream.<Class<?>>iterate(provider, Objects::nonNull, Class::getSuperclass)
          .<AccessibleObject>flatMap(
              c ->
                  Stream.concat(
                      Stream.of(c.getDeclaredFields()), Stream.of(c.getDeclaredMethods())))
          .flatMap(member -> Stream.of(member.getAnnotations()))
          .anyMatch(mark -> mark.annotationType().getSimpleName().equals("Inject"));
    } catch (LinkageError e) {
      // A member's class is missing, which the injector reports under the provider's name.
      return true;
    }
  }
}
