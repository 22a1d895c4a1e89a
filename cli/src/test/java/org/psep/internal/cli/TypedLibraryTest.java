package org.psep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.psep.Distributions;
import org.psep.Psep;
import org.psep.internal.library.Injection;
import org.psep.internal.options.Catalog;
import org.psep.internal.options.Kind;
import org.psep.internal.providers.BuiltIn;
import org.psep.model.Atom;
import org.psep.model.Distribution;
import org.psep.model.Domain;
import org.psep.spi.Diagnostics;
import org.psep.spi.Discretizer;
import org.psep.spi.Provider;

class TypedLibraryTest {
  private final Psep psep = Psep.create();

  public static final class Helper {}

  private abstract static class Needy extends BuiltIn<Provider.NoOptions, Distribution> {
    @Inject Helper helper;

    Needy() {
      super("needy", "", Provider.NoOptions.class, o -> Distributions.uniform(0, 1));
    }
  }

  private static Catalog catalog(Needy provider) {
    return new Catalog(List.of(Catalog.Entry.of(Kind.DISTRIBUTION, provider, "class path")));
  }

  private static List<Double> atoms(Discretizer scheme) {
    return scheme.discretize(Distributions.uniform(0, 4), 2, Diagnostics.NONE).atoms(-9, 9).stream()
        .map(Atom::x)
        .map(x -> Math.rint(1e9 * x) / 1e9)
        .toList();
  }

  @Test
  void aProgramNeedsNoMap() {
    Distribution mu = Distributions.center(Distributions.arcsine(0, 2));
    assertThat(psep.exactDomain(mu, psep.gross()).area().orElseThrow().value())
        .isCloseTo(Math.PI, within(1e-8));
    Domain open = psep.domain(mu, psep.histogram(), 50, psep.boudabraMarkowsky());
    assertThat(open.area()).isInfinite();
  }

  @Test
  void theTypedSchemesPutTheirAtomsWhereTheySay() {
    Discretizer midpoints = psep.cdfGrid(Psep.Placement.MIDPOINT);
    assertThat(atoms(psep.cdfGrid(Psep.Placement.RIGHT))).containsExactly(2., 4.);
    assertThat(atoms(psep.densityTaylor())).containsExactly(2., 4.);
    assertThat(List.of(midpoints, psep.quantileGrid(), psep.optimal(1)))
        .allSatisfy(scheme -> assertThat(atoms(scheme)).containsExactly(1., 3.));
    assertThat(atoms(psep.truncation(midpoints, 1, 2, Psep.Tail.CONDITION)))
        .containsExactly(1.5, 2.5);
    assertThat(psep.truncation(psep.histogram()).order()).isEqualTo(2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> psep.optimal(3))
        .withMessageContaining("norm");
  }

  @Test
  void theLibraryInjectsInheritedMembers() {
    Needy provider = new Needy() {};
    Injection.ifNeeded(catalog(provider));
    assertThat(provider.helper).isNotNull();
  }

  @Test
  void aMemberThatCannotBeInjectedIsRefusedUnderItsProvidersName() {
    Needy provider =
        new Needy() {
          @Inject
          void set(Runnable unbound) {}
        };
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Injection.ifNeeded(catalog(provider)))
        .withMessageContaining("needy: its members cannot be injected");
  }
}
