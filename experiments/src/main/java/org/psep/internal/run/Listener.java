package org.psep.internal.run;

/** Hears how the work is going. Any thread may call it. */
public interface Listener {
  /** A stage of so many steps begins. */
  default void stage(String name, int steps) {}

  /** One step of the stage is done. The text is empty if there is nothing to say of it. */
  default void step(String text) {}

  /** So many more Brownian walks are done. */
  default void walked(long walks) {}

  default void warn(String message) {}

  /** A case failed, for the cause given. */
  default void failed(String id, Throwable cause) {}
}
