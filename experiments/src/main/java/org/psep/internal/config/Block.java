package org.psep.internal.config;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.psep.internal.brownian.Verify;
import org.psep.internal.options.Part;
import org.psep.model.Distribution;
import org.psep.spi.Construction;
import org.psep.spi.Discretizer;
import org.psep.spi.Metric;
import org.psep.spi.Transform;

/**
 * One product of the five axes: a whole config, or one entry of its {@code cases}.
 *
 * @param ownVerify whether the entry sets {@code verify} itself, which then tells its cases apart
 * @param metrics those that it names
 */
record Block(
    List<Part<Distribution>> distributions,
    List<Part<Discretizer>> discretizers,
    List<Integer> sizes,
    List<Part<Construction>> constructions,
    List<Part<Transform>> transforms,
    int points,
    Optional<Verify> verify,
    boolean ownVerify,
    Optional<Part<Distribution>> reference,
    List<Part<Metric>> metrics) {

  Block with(List<Part<Distribution>> some, Part<Discretizer> scheme) {
    return new Block(
        some,
        List.of(scheme),
        sizes,
        constructions,
        transforms,
        points,
        verify,
        ownVerify,
        reference,
        metrics);
  }

  /** The cases, with the back-end varying fastest. Each gets all these metrics. */
  List<Case> cases(List<Part<Metric>> allMetrics) {
    IdentityHashMap<Part<?>, String> keys = new IdentityHashMap<>();
    Function<Part<?>, String> key = part -> keys.computeIfAbsent(part, Ids::keyOf);
    String common =
        points
            + reference.map(key).orElse("")
            + (ownVerify ? verify.map(v -> " " + v.walks() + " " + v.seed()).orElse(" off") : "");
    List<Case> cases = new ArrayList<>();
    for (Part<Distribution> mu : distributions) {
      for (Part<Discretizer> scheme : discretizers) {
        for (int n : sizes) {
          for (Part<Construction> construction : constructions) {
            for (Part<Transform> transform : transforms) {
              String id =
                  Ids.of(
                      key.apply(mu)
                          + key.apply(scheme)
                          + n
                          + key.apply(construction)
                          + key.apply(transform)
                          + common,
                      mu.title(),
                      scheme.title(),
                      "n" + n,
                      construction.title(),
                      transform.title());
              cases.add(
                  new Case(
                      id,
                      mu,
                      scheme,
                      n,
                      construction,
                      transform,
                      points,
                      verify,
                      reference,
                      allMetrics));
            }
          }
        }
      }
    }
    return cases;
  }

  /** The keys that give this block again. */
  Map<String, Object> plain() {
    Map<String, Object> plain = new LinkedHashMap<>();
    plain.put("distribution", plain(distributions));
    plain.put("discretizer", plain(discretizers));
    plain.put("n", sizes.size() == 1 ? sizes.get(0) : sizes);
    plain.put("construction", plain(constructions));
    plain.put("transform", plain(transforms));
    plain.put("points", points);
    reference.ifPresent(part -> plain.put("reference", part.resolved()));
    if (!metrics.isEmpty()) {
      plain.put("metrics", metrics.stream().map(Part::resolved).toList());
    }
    if (ownVerify) {
      plain.put("verify", verify.<Object>map(Block::plain).orElse(false));
    }
    return plain;
  }

  static Map<String, Object> plain(Verify verify) {
    Map<String, Object> plain = new LinkedHashMap<>();
    plain.put("walks", verify.walks());
    plain.put("seed", verify.seed());
    return plain;
  }

  private static Object plain(List<? extends Part<?>> parts) {
    return parts.size() == 1
        ? parts.get(0).resolved()
        : parts.stream().map(Part::resolved).toList();
  }
}
