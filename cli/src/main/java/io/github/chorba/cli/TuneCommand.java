package io.github.chorba.cli;

import io.github.chorba.Crc;
import io.github.chorba.CrcInfo;
import io.github.chorba.Kernel;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Times the kernels of the backend in use, and suggests a setting where the default is behind. */
final class TuneCommand {
  private static final long[] SIZES = {
    64, 256, 1 << 10, 4 << 10, 16 << 10, 64 << 10, 1 << 20, 16 << 20
  };
  private static final int WARM_UP_ROUNDS = 3;
  private static final int ROUNDS = 7;
  private static final long SAMPLE_NANOS = 1_000_000;

  private final Crc crc;
  private final Streams streams;

  TuneCommand(Crc crc, Streams streams) {
    this.crc = crc;
    this.streams = streams;
  }

  void run() {
    CrcInfo info = crc.info();
    List<Kernel> kernels =
        crc.kernels().stream().filter(kernel -> kernel.backend() == info.backend()).toList();
    List<String> names = kernels.stream().map(Kernel::name).toList();
    streams.line(
        crc + " in GB/s, the median of " + ROUNDS + " interleaved rounds; * is the default");
    double[][] speeds = measure(kernels);
    StringBuilder header = new StringBuilder(String.format(Locale.ROOT, "%-30s", "bytes"));
    Arrays.stream(SIZES).forEach(size -> header.append(String.format(Locale.ROOT, "%9d ", size)));
    streams.line(header.toString().stripTrailing());
    for (int k = 0; k < names.size(); k++) {
      StringBuilder row = new StringBuilder(String.format(Locale.ROOT, "%-30s", names.get(k)));
      for (int s = 0; s < SIZES.length; s++) {
        boolean chosen = Suggestion.kernelAt(info.tiers(), SIZES[s]).equals(names.get(k));
        row.append(String.format(Locale.ROOT, "%9.1f%s", speeds[k][s], chosen ? "*" : " "));
      }
      streams.line(row.toString().stripTrailing());
    }
    streams.line(
        Suggestion.setting(crc.name(), info.tiers(), names, SIZES, speeds)
            .map(setting -> "Faster here: -Dchorba.kernel=" + setting)
            .orElse("No kernel beats the default by more than 5% here."));
  }

  /**
   * Returns GB/s by kernel and size. Rounds interleave the kernels, so that noise hits all alike.
   */
  private double[][] measure(List<Kernel> kernels) {
    double[][][] samples = new double[kernels.size()][SIZES.length][ROUNDS];
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment data = arena.allocate(SIZES[SIZES.length - 1], 64);
      Random random = new Random(1952);
      for (long i = 0; i < data.byteSize() / Long.BYTES; i++) {
        data.setAtIndex(ValueLayout.JAVA_LONG, i, random.nextLong());
      }
      for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
        for (int s = 0; s < SIZES.length; s++) {
          MemorySegment input = data.asSlice(0, SIZES[s]);
          long expected = crc.compute(input);
          for (int k = 0; k < kernels.size(); k++) {
            samples[k][s][Math.max(0, round)] = sample(kernels.get(k), input, expected);
          }
        }
      }
    }
    return Arrays.stream(samples)
        .map(bySize -> Arrays.stream(bySize).mapToDouble(TuneCommand::median).toArray())
        .toArray(double[][]::new);
  }

  private double sample(Kernel kernel, MemorySegment input, long expected) {
    long empty = crc.compute(new byte[0]);
    long batch = Math.ceilDiv(64 << 10, input.byteSize());
    long start = System.nanoTime();
    long bytes = 0;
    do {
      for (long i = 0; i < batch; i++) {
        if (kernel.update(empty, input) != expected) {
          throw new IllegalStateException(
              kernel + " disagrees with the default; please report this");
        }
      }
      bytes += batch * input.byteSize();
    } while (System.nanoTime() - start < SAMPLE_NANOS);
    return (double) bytes / (double) (System.nanoTime() - start);
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
