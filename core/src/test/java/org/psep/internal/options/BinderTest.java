package org.psep.internal.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.psep.model.Distribution;
import org.psep.spi.Discretizer;
import org.psep.spi.DiscretizerProvider;
import org.psep.spi.Option;

class BinderTest {
  enum Mode {
    FAST,
    VERY_CAREFUL
  }

  record Options(
      @Option(help = "a count", min = 1, defaultValue = "3") int count,
      @Option(help = "a mode") Mode mode,
      @Option(help = "a base") Optional<Distribution> base) {}

  @SuppressWarnings("unchecked")
  private final DiscretizerProvider<Options> provider = mock(DiscretizerProvider.class);

  private final Discretizer scheme = mock(Discretizer.class);
  private final Problems problems = new Problems();

  private Part<Discretizer> bind(Map<String, Object> node) {
    when(provider.id()).thenReturn("mine");
    when(provider.options()).thenReturn(Options.class);
    List<Catalog.Entry> entries = new ArrayList<>(Catalog.onClassPath());
    entries.add(Catalog.Entry.of(Kind.DISCRETIZER, provider, "mine.jar"));
    return new Binder(new Catalog(entries), Path.of(""), problems)
        .part(Discretizer.class, Node.of(node, Node.Place.NONE), "discretizer");
  }

  @Test
  void aProviderGetsItsRecordWithDefaultsAndNestedParts() {
    when(provider.create(any(), any())).thenReturn(scheme);
    Part<Discretizer> part =
        bind(Map.of("type", "MINE", "mode", "Very-Careful", "base", "exponential"));
    verify(provider)
        .create(
            argThat(
                o ->
                    o.count == 3
                        && o.mode == Mode.VERY_CAREFUL
                        && o.base.orElseThrow().mean() == 1),
            any());
    assertThat(part.value()).isSameAs(scheme);
    assertThat(part.resolved())
        .isEqualTo(
            Map.of(
                "type",
                "mine",
                "count",
                3,
                "mode",
                "very-careful",
                "base",
                Map.of("type", "exponential", "rate", 1.0)));
  }

  @Test
  void aProviderIsNotCalledWithBadOptions() {
    bind(Map.of("type", "mine", "count", 0, "bass", 1));
    verify(provider, never()).create(any(), any());
    assertThatThrownBy(problems::check)
        .hasMessageContainingAll(
            "discretizer.count: 0 is out of range",
            "discretizer.mode: is required",
            "Did you mean \"base\"?");
  }

  @Test
  void aProvidersFailureNamesItsJar() {
    when(provider.create(any(), any())).thenThrow(new IllegalArgumentException("not today"));
    bind(Map.of("type", "mine", "mode", "fast"));
    assertThatThrownBy(problems::check).hasMessage("discretizer (mine from mine.jar): not today");
  }
}
