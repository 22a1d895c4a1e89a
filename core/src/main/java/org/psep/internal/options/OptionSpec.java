package org.psep.internal.options;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.psep.internal.messages.Text;
import org.psep.internal.providers.FormulaIn;
import org.psep.spi.Option;

/**
 * One component of an options record: its name, its type and its annotation.
 *
 * @param variable that of the formula which its text is, or empty
 */
public record OptionSpec(String name, Type type, Option about, String variable) {
  private static final Set<Type> SCALARS =
      Set.of(
          int.class,
          Integer.class,
          long.class,
          Long.class,
          double.class,
          Double.class,
          boolean.class,
          Boolean.class,
          String.class,
          Path.class,
          Object.class);

  /** The options of a record, or an exception that says why it cannot be bound. */
  public static List<OptionSpec> of(Class<?> record) {
    List<OptionSpec> specs = new ArrayList<>();
    for (RecordComponent component : record.getRecordComponents()) {
      Option about = component.getAnnotation(Option.class);
      if (about == null) {
        throw new IllegalArgumentException("the option " + component.getName() + " has no @Option");
      }
      if (!isSupported(component.getGenericType())) {
        throw new IllegalArgumentException(
            "the option "
                + component.getName()
                + " has the type "
                + component.getGenericType().getTypeName()
                + ", which a config cannot hold");
      }
      FormulaIn formula = component.getAnnotation(FormulaIn.class);
      specs.add(
          new OptionSpec(
              component.getName(),
              component.getGenericType(),
              about,
              formula == null ? "" : formula.value()));
    }
    return specs;
  }

  private static boolean isSupported(Type type) {
    if (type instanceof ParameterizedType generic) {
      return (generic.getRawType().equals(List.class)
              || generic.getRawType().equals(Optional.class))
          && isSupported(generic.getActualTypeArguments()[0]);
    }
    return SCALARS.contains(type)
        || Kind.of(type).isPresent()
        || (type instanceof Class<?> c && (c.isEnum() || c.isRecord()));
  }

  public boolean isOptional() {
    return type instanceof ParameterizedType p && p.getRawType().equals(Optional.class);
  }

  public boolean isList() {
    return type instanceof ParameterizedType p && p.getRawType().equals(List.class);
  }

  public boolean isRequired() {
    return !isOptional() && about.defaultValue().isEmpty();
  }

  /** What an {@code Optional} or a {@code List} holds. */
  public OptionSpec element() {
    return new OptionSpec(
        name, ((ParameterizedType) type).getActualTypeArguments()[0], about, variable);
  }

  public boolean isWhole() {
    return Set.<Type>of(int.class, Integer.class, long.class, Long.class).contains(type);
  }

  public boolean isReal() {
    return type.equals(double.class) || type.equals(Double.class);
  }

  public boolean isBoolean() {
    return type.equals(boolean.class) || type.equals(Boolean.class);
  }

  /** The options of a nested record, or none. */
  public List<OptionSpec> members() {
    return type instanceof Class<?> c && c.isRecord() ? of(c) : List.of();
  }

  /** The constants of an enum by the names that users type, or none. */
  public Map<String, Object> choices() {
    Map<String, Object> choices = new LinkedHashMap<>();
    if (type instanceof Class<?> c && c.isEnum()) {
      for (Object constant : c.getEnumConstants()) {
        choices.put(Catalog.normalise(((Enum<?>) constant).name()), constant);
      }
    }
    return choices;
  }

  /** The values allowed, in words. */
  public String expected() {
    if (isOptional()) {
      return element().expected() + (about.orWord().isEmpty() ? "" : ", or " + about.orWord());
    }
    if (isList()) {
      return "a list, each item " + element().expected();
    }
    if (isWhole() || isReal()) {
      return (isWhole() ? "a whole number" : "a number") + range();
    }
    if (!choices().isEmpty()) {
      return "one of " + String.join(", ", choices().keySet());
    }
    if (!members().isEmpty()) {
      return "a map of "
          + members().stream().map(OptionSpec::name).collect(Collectors.joining(", "));
    }
    if (type.equals(Object.class)) {
      return "a name or a whole number";
    }
    return Kind.of(type)
        .map(kind -> "a " + kind.key())
        .orElse(isBoolean() ? "true or false" : type.equals(Path.class) ? "a file" : "text");
  }

  private String range() {
    String low =
        about.positive()
            ? " above 0"
            : Double.isFinite(about.min())
                ? (Double.isFinite(about.max()) ? " from " : " of at least ") + bound(about.min())
                : "";
    return low + (Double.isFinite(about.max()) ? " up to " + bound(about.max()) : "");
  }

  private static String bound(double x) {
    return x >= 1e4 && x <= 1e15 ? String.format(Locale.ROOT, "%,.0f", x) : Text.exact(x);
  }
}
