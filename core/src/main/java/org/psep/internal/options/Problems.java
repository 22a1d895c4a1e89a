package org.psep.internal.options;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.psep.internal.messages.BadInput;

/** The faults of one input, collected so that all are reported together. */
public final class Problems {
  private static final int SHOWN = 50;

  private final Map<String, Node.Place> found = new LinkedHashMap<>();
  private @Nullable Throwable cause;
  private int count;
  private Supplier<String> context = () -> "";

  /** Sets what ends each message from now on: the values of a sweep at which the fault arose. */
  public void setContext(Supplier<String> context) {
    this.context = context;
  }

  public void add(Node.Place place, String path, String message) {
    count++;
    if (found.size() <= SHOWN) {
      found.put(
          place.prefix() + (path.isEmpty() ? "" : path + ": ") + message + context.get(), place);
    }
  }

  public void add(Node.Place place, String path, Throwable failure) {
    cause = failure;
    add(place, path, BadInput.describe(failure));
  }

  /** How many faults were added, repeats included. */
  public int count() {
    return count;
  }

  /** Throws if there is any fault. */
  public void check() {
    if (count > 0) {
      throw refusal();
    }
  }

  /** The faults so far, in the order of their lines. */
  public BadInput refusal() {
    String lines =
        found.entrySet().stream()
            .limit(SHOWN)
            .sorted(
                Map.Entry.comparingByValue(
                    Comparator.comparingInt(Node.Place::line).thenComparingInt(Node.Place::column)))
            .map(Map.Entry::getKey)
            .collect(Collectors.joining("\n"));
    return new BadInput(lines + (found.size() > SHOWN ? "\n... and more" : ""), cause);
  }
}
