package io.github.chorba.benchmarks.probes;

import io.github.chorba.Crc;

/** Prints the milliseconds that a fresh JVM's first CRC takes. */
public final class FirstCrc {
  private FirstCrc() {}

  /** Takes crc32 or crc64nvme. */
  public static void main(String[] args) {
    byte[] data = new byte[4096];
    long start = System.nanoTime();
    long crc = (args[0].equals("crc32") ? Crc.CRC32 : Crc.CRC64_NVME).compute(data);
    long nanos = System.nanoTime() - start;
    if (crc == 0) {
      throw new IllegalStateException("zeros do not have a CRC of 0");
    }
    System.out.println(nanos / 1e6);
  }
}
