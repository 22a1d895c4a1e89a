package org.psep.internal.cli;

import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An API as lines of "type fact". A fact is an offer to clients, which must stay, or a demand on
 * those who implement the type, which may only go.
 */
final class Api {
  private static final String DEMAND = "demands ";
  private static final String SPI_VERSION = " constant SPI_VERSION = ";

  private final SortedSet<String> lines = new TreeSet<>();

  private Api() {}

  /** The facts of those classes, and their member classes, that a client can name. */
  static SortedSet<String> of(List<Class<?>> classes) {
    Api api = new Api();
    classes.forEach(api::describe);
    return api.lines;
  }

  /** What would stop a client of the released API from compiling or linking. */
  static List<String> breaks(Set<String> released, Set<String> today) {
    Set<String> types = released.stream().map(Api::subject).collect(Collectors.toSet());
    return Stream.concat(
            released.stream()
                .filter(line -> !isDemand(line) && !today.contains(line) && !rose(line, today))
                .map(line -> "lost: " + line),
            today.stream()
                .filter(line -> isDemand(line) && !released.contains(line))
                .filter(line -> types.contains(subject(line)))
                .map(line -> "new: " + line))
        .toList();
  }

  private static String subject(String line) {
    return line.substring(0, line.indexOf(' '));
  }

  private static boolean isDemand(String line) {
    return line.startsWith(DEMAND, line.indexOf(' ') + 1);
  }

  private static boolean rose(String line, Set<String> today) {
    String start = subject(line) + SPI_VERSION;
    return line.startsWith(start)
        && today.stream()
            .filter(other -> other.startsWith(start))
            .anyMatch(
                other ->
                    Integer.parseInt(other.substring(start.length()))
                        > Integer.parseInt(line.substring(start.length())));
  }

  private void add(Class<?> type, boolean holds, String fact) {
    if (holds) {
      lines.add(type.getName() + " " + fact);
    }
  }

  private void describe(Class<?> type) {
    int modifiers = type.getModifiers();
    if (!isVisible(modifiers)) {
      return;
    }
    add(type, true, "is " + kind(type) + variables(type.getTypeParameters()));
    add(type, Modifier.isPublic(modifiers), "is public");
    add(type, Modifier.isStatic(modifiers), "is static");
    add(type, !Modifier.isAbstract(modifiers) && !type.isEnum(), "is concrete");
    add(type, isOpen(type), "is open to subtypes");
    supertypes(type, type);
    if (type.isRecord()) {
      add(
          type,
          true,
          "components "
              + Stream.of(type.getRecordComponents())
                  .map(c -> c.getGenericType().getTypeName() + " " + c.getName())
                  .collect(Collectors.joining(", ", "(", ")")));
    }
    Stream.of(type.getAnnotationsByType(Retention.class))
        .forEach(r -> add(type, true, "retention " + r.value()));
    Stream.of(type.getAnnotationsByType(Target.class))
        .flatMap(target -> Stream.of(target.value()))
        .forEach(target -> add(type, true, "target " + target));
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      member(type, constructor, signature(constructor, "new"));
    }
    fields(type).forEach(field -> field(type, field));
    methods(type).forEach(method -> method(type, method));
    Stream.of(type.getDeclaredClasses()).forEach(this::describe);
  }

  private static String kind(Class<?> type) {
    if (type.isInterface()) {
      return type.isAnnotation() ? "annotation" : "interface";
    }
    return type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static boolean isOpen(Class<?> type) {
    return !Modifier.isFinal(type.getModifiers())
        && !type.isSealed()
        && (type.isInterface()
            || Stream.of(type.getDeclaredConstructors())
                .anyMatch(c -> isVisible(c.getModifiers())));
  }

  /** What the JDK's own types declare differs between its versions, so it is no offer of ours. */
  private static boolean isJdk(Class<?> type) {
    return type.getName().startsWith("java.");
  }

  private void supertypes(Class<?> type, Class<?> from) {
    List<Class<?>> raw = new ArrayList<>(List.of(from.getInterfaces()));
    List<Type> generic = new ArrayList<>(List.of(from.getGenericInterfaces()));
    if (from.getSuperclass() != null && from.getSuperclass() != Object.class) {
      raw.add(from.getSuperclass());
      generic.add(from.getGenericSuperclass());
    }
    for (int i = 0; i < raw.size(); i++) {
      Class<?> parent = raw.get(i);
      boolean named =
          isVisible(parent.getModifiers()) && !parent.getName().startsWith("org.psep.internal.");
      add(type, named, "extends " + generic.get(i).getTypeName());
      if (!isJdk(parent)) {
        supertypes(type, parent);
      }
    }
  }

  private static Stream<Class<?>> lineage(Class<?> type) {
    return Stream.<Class<?>>iterate(type, c -> c != null, Class::getSuperclass);
  }

  private static Stream<Field> fields(Class<?> type) {
    return Stream.concat(
            Stream.of(type.getFields()),
            lineage(type).flatMap(c -> Stream.of(c.getDeclaredFields())))
        .filter(field -> isVisible(field.getModifiers()) && !isJdk(field.getDeclaringClass()));
  }

  /** Declared and inherited methods, without those that are overridden. */
  private static Stream<Method> methods(Class<?> type) {
    Map<String, Method> nearest = new LinkedHashMap<>();
    lineage(type)
        .flatMap(c -> Stream.of(c.getDeclaredMethods()))
        .forEach(
            m ->
                nearest.merge(
                    erased(m),
                    m,
                    (a, b) ->
                        a.isBridge() && a.getDeclaringClass() == b.getDeclaringClass() ? b : a));
    return Stream.concat(
        Stream.of(type.getMethods()),
        nearest.values().stream().filter(m -> !Modifier.isPublic(m.getModifiers())));
  }

  private void member(Class<?> type, Member member, String signature) {
    int modifiers = member.getModifiers();
    String text = (Modifier.isStatic(modifiers) ? "static " : "") + signature;
    add(type, Modifier.isPublic(modifiers), "public " + text);
    // A public member serves subtypes too, so widening a protected one loses no line.
    add(type, isVisible(modifiers) && isOpen(type), "gives subtypes " + text);
  }

  private void field(Class<?> type, Field field) {
    int modifiers = field.getModifiers();
    member(type, field, field.getGenericType().getTypeName() + " " + field.getName());
    add(type, !Modifier.isFinal(modifiers), "assignable " + field.getName());
    boolean inlined = field.getType().isPrimitive() || field.getType() == String.class;
    if (inlined && Modifier.isStatic(modifiers) && Modifier.isFinal(modifiers)) {
      try {
        field.setAccessible(true);
        add(type, true, "constant " + field.getName() + " = " + field.get(null));
      } catch (IllegalAccessException e) {
        throw new AssertionError(e);
      }
    }
  }

  private void method(Class<?> type, Method method) {
    int modifiers = method.getModifiers();
    Object fallback = method.getDefaultValue();
    boolean ofObject =
        type.isInterface()
            && Stream.of(Object.class.getMethods()).anyMatch(m -> erased(m).equals(erased(method)));
    add(
        type,
        isOpen(type) && Modifier.isAbstract(modifiers) && fallback == null && !ofObject,
        DEMAND + erased(method));
    if (isJdk(method.getDeclaringClass()) || !isVisible(modifiers)) {
      return;
    }
    member(
        type,
        method,
        signature(method, method.getGenericReturnType().getTypeName() + " " + method.getName()));
    add(
        type,
        isOpen(type) && !Modifier.isFinal(modifiers) && !Modifier.isStatic(modifiers),
        "overridable " + erased(method));
    add(
        type,
        fallback != null,
        "default " + method.getName() + " = " + Arrays.deepToString(new Object[] {fallback}));
  }

  private static String erased(Method method) {
    return method.getName() + "(" + names(method.getParameterTypes(), ", ") + ")";
  }

  /** Dropping a checked exception breaks a client's catch, as adding one breaks its call. */
  private static String signature(Executable code, String name) {
    String checked =
        Stream.of(code.getExceptionTypes())
            .filter(
                e ->
                    !RuntimeException.class.isAssignableFrom(e) && !Error.class.isAssignableFrom(e))
            .map(Class::getName)
            .sorted()
            .collect(Collectors.joining(", "));
    return name
        + variables(code.getTypeParameters())
        + "("
        + names(code.getGenericParameterTypes(), ", ")
        + (code.isVarArgs() ? "...)" : ")")
        + (checked.isEmpty() ? "" : " throws " + checked);
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables)
            .map(v -> v.getName() + " extends " + names(v.getBounds(), " & "))
            .collect(Collectors.joining(", ", "<", ">"));
  }

  private static String names(Type[] types, String separator) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(separator));
  }
}
