package org.psep.internal.library;

import org.psep.internal.messages.Text;
import org.psep.spi.Diagnostics;

/** Diagnostics that go to the platform logger {@code org.psep}. */
public final class Logged implements Diagnostics {
  @Override
  public void warn(String message) {
    System.getLogger("org.psep").log(System.Logger.Level.WARNING, message);
  }

  @Override
  public void put(String name, double value) {
    put(name, Text.exact(value));
  }

  @Override
  public void put(String name, String value) {
    System.getLogger("org.psep").log(System.Logger.Level.DEBUG, name + " = " + value);
  }
}
