package org.psep.internal.solver;

import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.psep.internal.messages.BadInput;
import org.psep.internal.options.Part;

/** A failure with the name of the part that caused it. */
public final class PartFailure extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private PartFailure(String message, Throwable cause) {
    super(message, cause);
  }

  /** Does a part's work. Whatever it throws, or a null that it returns, is put down to the part. */
  public static <T> T guard(Part<?> part, Supplier<T> work) {
    try {
      T result = work.get();
      if (result == null) {
        throw new IllegalArgumentException("returned null");
      }
      return result;
    } catch (OutOfMemoryError | PartFailure e) {
      throw e;
    } catch (Exception | Error e) {
      String plugins =
          part.providers().stream()
              .filter(entry -> !entry.isBuiltIn())
              .map(
                  entry ->
                      (entry.id().equals(part.id()) ? "" : entry.id() + " ")
                          + "from "
                          + entry.source())
              .distinct()
              .collect(Collectors.joining(", "));
      throw new PartFailure(
          part.id() + (plugins.isEmpty() ? "" : " (" + plugins + ")") + ": " + BadInput.describe(e),
          e);
    }
  }
}
