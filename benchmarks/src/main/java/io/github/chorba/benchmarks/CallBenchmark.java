package io.github.chorba.benchmarks;

import io.github.chorba.Crc;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.SplittableRandom;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Short inputs, many different ones in a loop: each as a message, or all fed to one checksum. */
@OperationsPerInvocation(CallBenchmark.INPUTS)
public class CallBenchmark extends BenchmarkSettings {
  static final int INPUTS = 256;

  /** Odd, so that the inputs have every alignment. */
  private static final int STRIDE = 61;

  @Param({"1", "8", "32", "256"})
  public String workload = "";

  @Param({"crc32", "crc32c"})
  public String algorithm = "";

  private final byte[] array = new byte[32 << 10];
  private final ByteBuffer[] buffers = new ByteBuffer[INPUTS];
  private final MemorySegment[] segments = new MemorySegment[INPUTS];
  private int length;
  private boolean castagnoli;
  private Crc crc = Crc.CRC32;
  private Checksum ours = new CRC32();
  private Checksum theirs = new CRC32();

  @Setup
  public void prepare() {
    length = Integer.parseInt(workload);
    crc = Crc.named(algorithm);
    crc.info();
    castagnoli = crc.equals(Crc.CRC32C);
    ours = crc.newChecksum();
    theirs = castagnoli ? new CRC32C() : new CRC32();
    new SplittableRandom(1952).nextBytes(array);
    ByteBuffer direct = ByteBuffer.allocateDirect(array.length).put(0, array);
    for (int i = 0; i < INPUTS; i++) {
      buffers[i] = direct.slice(i * STRIDE, length);
      segments[i] = MemorySegment.ofBuffer(buffers[i]);
    }
    long expected = jdk();
    Agreement.require(expected, chorba(), chorbaDirect(), chorbaSegment(), jdkDirect());
    Agreement.require(jdkFed(), chorbaFed());
  }

  @Benchmark
  public long chorba() {
    long sum = 0;
    for (int i = 0; i < INPUTS; i++) {
      sum += crc.compute(array, i * STRIDE, length);
    }
    return sum;
  }

  @Benchmark
  public long chorbaDirect() {
    long sum = 0;
    for (ByteBuffer buffer : buffers) {
      sum += crc.compute(buffer.rewind());
    }
    return sum;
  }

  @Benchmark
  public long chorbaSegment() {
    long sum = 0;
    for (MemorySegment segment : segments) {
      sum += crc.compute(segment);
    }
    return sum;
  }

  /** Each JVM of the report sees one algorithm, so the JIT removes the JDK's object. */
  @Benchmark
  public long jdk() {
    long sum = 0;
    for (int i = 0; i < INPUTS; i++) {
      Checksum checksum = castagnoli ? new CRC32C() : new CRC32();
      checksum.update(array, i * STRIDE, length);
      sum += checksum.getValue();
    }
    return sum;
  }

  @Benchmark
  public long jdkDirect() {
    long sum = 0;
    for (ByteBuffer buffer : buffers) {
      Checksum checksum = castagnoli ? new CRC32C() : new CRC32();
      checksum.update(buffer.rewind());
      sum += checksum.getValue();
    }
    return sum;
  }

  @Benchmark
  public long chorbaFed() {
    ours.reset();
    return length == 1 ? feedOursBytes() : feedOursRanges();
  }

  @Benchmark
  public long jdkFed() {
    theirs.reset();
    return length == 1 ? feedTheirsBytes() : feedTheirsRanges();
  }

  // Each loop has a method, so that its call sees one type and is hot there, as a user's is.
  private long feedOursBytes() {
    for (int i = 0; i < INPUTS; i++) {
      ours.update(array[i]);
    }
    return ours.getValue();
  }

  private long feedOursRanges() {
    for (int i = 0; i < INPUTS; i++) {
      ours.update(array, i * STRIDE, length);
    }
    return ours.getValue();
  }

  private long feedTheirsBytes() {
    for (int i = 0; i < INPUTS; i++) {
      theirs.update(array[i]);
    }
    return theirs.getValue();
  }

  private long feedTheirsRanges() {
    for (int i = 0; i < INPUTS; i++) {
      theirs.update(array, i * STRIDE, length);
    }
    return theirs.getValue();
  }
}
