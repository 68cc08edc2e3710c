package io.github.chorba.benchmarks;

import io.github.chorba.Backend;
import io.github.chorba.Crc;
import io.github.chorba.CrcParameters;
import java.util.SplittableRandom;
import java.util.function.LongBinaryOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Folds the CRCs of equally long parts into one, so that each step waits for the last. */
@OperationsPerInvocation(CombineBenchmark.PARTS)
public class CombineBenchmark extends BenchmarkSettings {
  static final int PARTS = 64;

  /** The number of set bits in a part's length, which is what the cost depends on. */
  @Param({"1", "16", "63"})
  public String workload = "";

  /** Any reflected CRC whose initial value equals its final XOR. */
  @Param({"crc32c", "crc64nvme"})
  public String algorithm = "";

  private final long[] powers = new long[Long.SIZE - 1];
  private long[] parts = {};
  private long length;
  private long modulus;
  private Crc automatic = Crc.CRC32C;
  private Crc java = Crc.CRC32C;
  private LongBinaryOperator combiner = Long::sum;

  @Setup
  public void prepare() {
    length = Long.MAX_VALUE >>> (Long.SIZE - 1 - Integer.parseInt(workload));
    automatic = Crc.named(algorithm);
    automatic.info();
    java = automatic.using(Backend.JAVA);
    combiner = automatic.combiner(length);
    CrcParameters model = automatic.parameters();
    int padding = Long.SIZE - model.width();
    parts = new SplittableRandom(1952).longs(PARTS).map(part -> part >>> padding).toArray();
    modulus = model.polynomial() << padding;
    powers[0] = 1 << Byte.SIZE;
    for (int n = 1; n < powers.length; n++) {
      powers[n] = multiply(powers[n - 1], powers[n - 1]);
    }
    Agreement.require(bitByBit(), chorba(), twin(), prepared());
  }

  @Benchmark
  public long chorba() {
    long whole = 0;
    for (long part : parts) {
      whole = automatic.combine(whole, part, length);
    }
    return whole;
  }

  @Benchmark
  public long twin() {
    long whole = 0;
    for (long part : parts) {
      whole = java.combine(whole, part, length);
    }
    return whole;
  }

  @Benchmark
  public long prepared() {
    long whole = 0;
    for (long part : parts) {
      whole = combiner.applyAsLong(whole, part);
    }
    return whole;
  }

  /** The yardstick, and the method of version 0.1.0: a shift-and-add product for each set bit. */
  @Benchmark
  public long bitByBit() {
    long whole = 0;
    for (long part : parts) {
      long moved = Long.reverse(whole);
      for (long rest = length; rest != 0; rest &= rest - 1) {
        moved = multiply(moved, powers[Long.numberOfTrailingZeros(rest)]);
      }
      whole = Long.reverse(moved) ^ part;
    }
    return whole;
  }

  private long multiply(long a, long b) {
    long product = 0;
    for (int bit = 0; bit < Long.SIZE; bit++) {
      product = (product << 1) ^ (modulus & (product >> 63)) ^ (a & ((b << bit) >> 63));
    }
    return product;
  }
}
