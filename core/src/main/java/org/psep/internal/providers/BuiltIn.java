package org.psep.internal.providers;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.psep.spi.Diagnostics;
import org.psep.spi.Provider;

/** A provider that is just its three declarations and a function. */
public abstract class BuiltIn<O extends Record, T> implements Provider<O, T> {
  private final String id;
  private final String summary;
  private final Class<O> options;
  private final BiFunction<O, Diagnostics, T> maker;

  protected BuiltIn(String id, String summary, Class<O> options, Function<O, T> maker) {
    this(id, summary, options, (values, diagnostics) -> maker.apply(values));
  }

  protected BuiltIn(
      String id, String summary, Class<O> options, BiFunction<O, Diagnostics, T> maker) {
    this.id = id;
    this.summary = summary;
    this.options = options;
    this.maker = maker;
  }

  @Override
  public final String id() {
    return id;
  }

  @Override
  public final String summary() {
    return summary;
  }

  @Override
  public final Class<O> options() {
    return options;
  }

  @Override
  public final T create(O values, Diagnostics diagnostics) {
    return maker.apply(values, diagnostics);
  }
}
