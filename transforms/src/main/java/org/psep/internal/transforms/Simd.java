package org.psep.internal.transforms;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.psep.internal.numerics.Lazy;

/**
 * Finds the vector loops, if this JVM can run them quickly. The Vector API is there if the JVM was
 * started with {@code --add-modules jdk.incubator.vector}, which prints a warning. The runnable jar
 * avoids that: its manifest lets it load the module when needed, as the JDK does for its own
 * agents. Whatever goes wrong leaves the scalar loops.
 */
final class Simd {
  private static final String MODULE = "jdk.incubator.vector";
  private static final Lazy<Optional<LogSums>> SUMS = new Lazy<>(Simd::load);

  private Simd() {}

  static Optional<LogSums> sums() {
    return SUMS.get();
  }

  private static Optional<LogSums> load() {
    // Without the optimising compiler the API works a lane at a time. Only x86-64 is measured.
    boolean quick =
        System.getProperty("os.arch").matches("amd64|x86_64")
            && System.getProperty("java.vm.name").contains("Server VM")
            && !System.getProperty("java.vm.info", "").matches(".*(interpreted|emulated-client).*");
    if (!quick || "false".equals(System.getProperty("psep.simd"))) {
      return Optional.empty();
    }
    try {
      if (!hasInstructions()) {
        return Optional.empty();
      }
      if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, MODULE);
      }
      LogSums sums =
          Class.forName(Simd.class.getPackageName() + ".VectorLogSums")
              .asSubclass(LogSums.class)
              .getDeclaredConstructor()
              .newInstance();
      // An incubating API may change, so each loop is tried once.
      double[] values = IntStream.rangeClosed(1, 19).asDoubleStream().toArray();
      ToDoubleFunction<LogSums> trial =
          s ->
              s.ofRatios(0.5, values, values, 0, 19)
                  + s.ofChords(2, 1, values, values, values, 0, 19);
      return Optional.of(sums)
          .filter(
              s -> Math.abs(trial.applyAsDouble(s) - trial.applyAsDouble(LogSums.SCALAR)) < 1e-11);
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      return Optional.empty();
    }
  }

  /**
   * Whether the compiler may use all that the loops need. An operation without its instruction is
   * emulated, and a fused multiply-add then goes through BigDecimal, thousands of times slower.
   */
  private static boolean hasInstructions() {
    HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    UnaryOperator<String> flag = name -> vm.getVMOption(name).getValue();
    return flag.apply("UseFMA").equals("true")
        && Integer.parseInt(flag.apply("UseAVX")) >= 2
        && (flag.apply("TieredCompilation").equals("false")
            || flag.apply("TieredStopAtLevel").equals("4"));
  }
}
