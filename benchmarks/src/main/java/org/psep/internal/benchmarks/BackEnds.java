package org.psep.internal.benchmarks;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.psep.Psep;
import org.psep.model.CircleFunction;
import org.psep.spi.Transform;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** The back-ends, and their two baselines: the plain sine sum and a bare pair of FFTs. */
@State(Scope.Benchmark)
public class BackEnds {
  private static final int LARGE = 1 << 20;
  private static final String SCALAR = "-Dpsep.simd=false";

  static {
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  private final Transform logSine = Psep.create().transform("log-sine", Map.of());
  private final Transform multipole = Psep.create().transform("multipole", Map.of());
  private final Transform fft = Psep.create().transform("fft", Map.of("size", LARGE));
  private final Problem small = Problem.of(4096, 4096);
  private final Problem tenth = Problem.of(LARGE / 10, LARGE / 10);
  private final Problem large = Problem.of(LARGE, LARGE);
  private final DoubleFFT_1D plan = new DoubleFFT_1D(LARGE);
  private final double[] signal = new SplittableRandom(1).doubles(LARGE).toArray();

  @Benchmark
  public double[] fftPair() {
    plan.realForward(signal);
    plan.realInverse(signal, true);
    return signal;
  }

  /** One logarithm and two sines for each mirrored pair of jumps. */
  @Benchmark
  public double[] plainSum() {
    CircleFunction phi = small.phi();
    double[] at = IntStream.range(phi.size() / 2, phi.size()).mapToDouble(phi::from).toArray();
    double[] jump = IntStream.range(phi.size() / 2, phi.size()).mapToDouble(phi::rise).toArray();
    double[] values = new double[small.angles().length];
    for (int i = 0; i < values.length; i++) {
      double theta = small.angles()[i];
      double sum = 0;
      for (int j = 0; j < at.length; j++) {
        sum +=
            jump[j]
                * Math.log(Math.abs(Math.sin((theta - at[j]) / 2) / Math.sin((theta + at[j]) / 2)));
      }
      values[i] = sum / Math.PI;
    }
    return values;
  }

  @Benchmark
  public double[] logSine(Pool pool) {
    return pool.run(1, () -> small.solve(logSine));
  }

  @Benchmark
  @Fork(jvmArgsPrepend = SCALAR)
  public double[] logSineScalar(Pool pool) {
    return logSine(pool);
  }

  @Benchmark
  public double[] logSineTwoThreads(Pool pool) {
    return pool.run(2, () -> small.solve(logSine));
  }

  @Benchmark
  public double[] multipole(Pool pool) {
    return pool.run(1, () -> large.solve(multipole));
  }

  @Benchmark
  public double[] multipoleTenth(Pool pool) {
    return pool.run(1, () -> tenth.solve(multipole));
  }

  @Benchmark
  public double[] multipoleTwoThreads(Pool pool) {
    return pool.run(2, () -> large.solve(multipole));
  }

  @Benchmark
  public double[] fft(Pool pool) {
    return pool.run(1, () -> large.solve(fft));
  }
}
