package org.psep.internal.messages;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A refused call, config or input file, with one line for each fault. Nothing has been run. */
public final class BadInput extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public BadInput(String message) {
    super(message);
  }

  public BadInput(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** Whether a failure comes down to a full heap. */
  public static boolean isOutOfMemory(Throwable failure) {
    Throwable cause = failure.getCause();
    return failure instanceof OutOfMemoryError || (cause != null && isOutOfMemory(cause));
  }

  /** What went wrong, for a user: a refusal's own message, or else the exception and its place. */
  public static String describe(Throwable failure) {
    String message = failure.getMessage();
    Throwable cause = failure.getCause();
    // An exception from another thread arrives wrapped in a copy of itself.
    if (cause != null && (message == null || message.equals(cause.toString()))) {
      return describe(cause);
    }
    if (isOutOfMemory(failure)) {
      return "the heap of "
          + (Runtime.getRuntime().maxMemory() >> 20)
          + " MB is too small. Raise it (PSEP_JAVA_OPTS=-Xmx8g), or lower n, points or --threads";
    }
    if (failure instanceof IllegalArgumentException && message != null) {
      return message;
    }
    if (failure instanceof NoClassDefFoundError || failure instanceof ClassNotFoundException) {
      return "the class " + String.valueOf(message).replace('/', '.') + " is missing";
    }
    if (failure instanceof UncheckedIOException unchecked) {
      return describe(Objects.requireNonNull(unchecked.getCause()));
    }
    if (failure instanceof NoSuchFileException) {
      return message + ": no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return message + ": permission denied";
    }
    if (failure instanceof IOException && message != null) {
      return message;
    }
    StackTraceElement[] trace = failure.getStackTrace();
    return failure
        + (trace.length == 0
            ? ""
            : " (in " + trace[0].getClassName() + "." + trace[0].getMethodName() + ")");
  }
}
