package io.github.chorba.benchmarks;

import io.github.chorba.Crc;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Param;

/** Work that another system does. Each benchmark has that system's own way, and Chorba's. */
public abstract class SystemBenchmark extends BenchmarkSettings {
  @Param("65536")
  public String workload = "";

  /** Returns as many bytes as the workload says, once the default backend is settled. */
  final byte[] input() {
    Crc.CRC32C.info();
    byte[] bytes = new byte[Integer.parseInt(workload)];
    new SplittableRandom(1952).nextBytes(bytes);
    return bytes;
  }
}
