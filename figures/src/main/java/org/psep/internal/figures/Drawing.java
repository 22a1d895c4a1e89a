package org.psep.internal.figures;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.psep.internal.brownian.BrownianCheck;
import org.psep.internal.metrics.Landmarks;
import org.psep.model.Field;

/**
 * What the figure of a single domain shows, for the library and the command line alike.
 *
 * @param seed that of the Brownian paths, if there are any
 */
public record Drawing(
    Boundary domain,
    Optional<Boundary> exact,
    Optional<Field> field,
    Optional<Long> seed,
    List<String> title) {

  /** Frames and draws it, and warns of what the figure cannot show. */
  public Scene scene(FigureOptions options, Consumer<String> warnings) {
    List<Boundary> all = Stream.concat(Stream.of(domain), exact.stream()).toList();
    Window framing =
        Window.framing(
            all.stream().map(Boundary::mu).toList(),
            all.stream().flatMap(b -> Landmarks.of(b.region()).finitePoints().stream()).toList(),
            all.stream().map(Boundary::outline).toList());
    Sketch sketch = Sketch.of(domain, exact, framing, options, warnings);
    Optional<BrownianCheck.Sample> walks =
        seed.map(s -> BrownianCheck.sample(domain.region(), domain.mu(), s, sketch.width()));
    return new DomainFigures(options).layers(sketch, sketch.window(), field, walks, title);
  }
}
