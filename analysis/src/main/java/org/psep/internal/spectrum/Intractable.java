package org.psep.internal.spectrum;

/** A geometry that cannot be meshed or solved within the limits. The message says why. */
public final class Intractable extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  Intractable(String reason) {
    super(reason);
  }
}
