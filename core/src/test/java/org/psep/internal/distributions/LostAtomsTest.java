package org.psep.internal.distributions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.psep.Psep;
import org.psep.internal.options.Notes;

class LostAtomsTest {
  private static List<String> warnings(String id, Map<String, ?> options) {
    Notes notes = new Notes();
    Psep.create(notes).distribution(id, options);
    return notes.warnings();
  }

  private static List<String> withMiddleWeight(double weight) {
    return warnings(
        "discrete", Map.of("values", List.of(0, 5, 6), "weights", List.of(1, weight, 1)));
  }

  @Test
  void anAtomTooLightToKeepIsNamed() {
    assertThat(withMiddleWeight(1e-305)).singleElement().asString().contains("atom at 5", "1e-300");
  }

  @Test
  void aKeptAtomOrAWeightOfZeroIsNoLoss() {
    assertThat(withMiddleWeight(1e-290)).isEmpty();
    assertThat(withMiddleWeight(0)).isEmpty();
  }

  @Test
  void anAtomThatMixingMakesTooLightIsNamed() {
    List<?> components =
        List.of(
            Map.of("type", "discrete", "values", List.of(0, 6)),
            Map.of("type", "discrete", "values", List.of(0, 5), "weights", List.of(1, 1e-200)));
    assertThat(warnings("mixture", Map.of("components", components, "weights", List.of(1, 1e-200))))
        .singleElement()
        .asString()
        .contains("atom at 5");
  }
}
