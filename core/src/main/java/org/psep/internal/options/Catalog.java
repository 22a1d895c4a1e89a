package org.psep.internal.options;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.psep.internal.messages.BadInput;
import org.psep.internal.messages.Text;
import org.psep.spi.MetricProvider;
import org.psep.spi.Provider;

/** The installed providers, by kind and id. */
public final class Catalog {
  /** The source of the providers that ship with psep. */
  public static final String BUILT_IN = "built-in";

  private static final Pattern ID = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");

  private final Map<Kind, Map<String, Entry>> entries = new HashMap<>();
  private final Meter meter;

  /** A provider, and the jar that it came from or {@link #BUILT_IN}. */
  public record Entry(
      Kind kind, String id, Provider<?, ?> provider, List<OptionSpec> options, String source) {
    /** Checks a provider's declarations. */
    public static Entry of(Kind kind, Provider<?, ?> provider, String source) {
      String name = provider.getClass().getName();
      if (provider.spiVersion() > Provider.SPI_VERSION) {
        throw new IllegalArgumentException(
            name
                + " needs version "
                + provider.spiVersion()
                + " of the SPI, and this psep has version "
                + Provider.SPI_VERSION
                + ". Upgrade psep");
      }
      String id = String.valueOf(provider.id());
      if (provider.id() == null || !ID.matcher(id).matches()) {
        throw new IllegalArgumentException(
            name + " has the id " + Text.quote(id) + "; use lower-case words joined by hyphens");
      }
      List<OptionSpec> options = OptionSpec.of(provider.options());
      for (OptionSpec option : options) {
        if (option.name().equals("type")
            || kind.commonOptions().stream().anyMatch(c -> c.name().equals(option.name()))) {
          throw new IllegalArgumentException(
              name + " has an option " + option.name() + ", a name that psep reserves");
        }
      }
      return new Entry(kind, id, provider, options, source);
    }

    /** Its own options, and those that the host adds to a part of its kind. */
    public List<OptionSpec> allOptions() {
      return Stream.concat(options.stream(), kind.commonOptions().stream()).toList();
    }

    /**
     * Whether this plugin is older than a built-in that came with its id, so that it keeps the id.
     */
    private boolean predates(Entry other) {
      return !isBuiltIn()
          && other.isBuiltIn()
          && provider.spiVersion() < other.provider.spiVersion();
    }

    public boolean isBuiltIn() {
      return source.equals(BUILT_IN);
    }

    /** Whether it is a metric that every case gets. */
    public boolean isAlwaysComputed() {
      return provider instanceof MetricProvider<?> metric && metric.isAlwaysComputed();
    }
  }

  /** Refuses two providers of one kind with the same id. */
  public Catalog(List<Entry> all) {
    this(all, Meter.NONE);
  }

  private Catalog(List<Entry> all, Meter meter) {
    this.meter = meter;
    for (Entry entry : all) {
      Entry earlier =
          entries.computeIfAbsent(entry.kind(), kind -> new TreeMap<>()).put(entry.id(), entry);
      if (earlier != null && earlier.predates(entry)) {
        Objects.requireNonNull(entries.get(entry.kind())).put(entry.id(), earlier);
      } else if (earlier != null && !entry.predates(earlier)) {
        throw new BadInput(
            "the "
                + entry.kind().key()
                + " "
                + Text.quote(entry.id())
                + " has two providers: "
                + origin(earlier)
                + " and "
                + origin(entry)
                + ". Remove one, or change its id");
      }
    }
  }

  /** The same providers, whose slow parts tell a meter how far their creation has come. */
  public Catalog reportingTo(Meter listener) {
    return new Catalog(all(), listener);
  }

  Meter meter() {
    return meter;
  }

  private static String origin(Entry entry) {
    return entry.provider().getClass().getName() + " (" + entry.source() + ")";
  }

  /** The providers on the class path of psep itself. */
  public static List<Entry> onClassPath() {
    List<Entry> found = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      for (Object service : ServiceLoader.load(kind.service(), Catalog.class.getClassLoader())) {
        found.add(
            Entry.of(kind, (Provider<?, ?>) service, isOwn(service) ? BUILT_IN : "class path"));
      }
    }
    return found;
  }

  /** Whether a provider or a part ships with psep. */
  public static boolean isOwn(Object part) {
    return part.getClass().getName().startsWith("org.psep.internal.");
  }

  /** An id as it is stored, from any letter case and any kind of dash. */
  public static String normalise(String id) {
    return Normalizer.normalize(id, Normalizer.Form.NFKC)
        .strip()
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\p{Pd}−_ ]+", "-");
  }

  public Optional<Entry> find(Kind kind, String id) {
    return Optional.ofNullable(entries.getOrDefault(kind, Map.of()).get(normalise(id)));
  }

  public List<Entry> all(Kind kind) {
    return List.copyOf(entries.getOrDefault(kind, Map.of()).values());
  }

  public List<Entry> all() {
    return Stream.of(Kind.values()).flatMap(kind -> all(kind).stream()).toList();
  }
}
