package io.github.chorba.benchmarks;

import io.github.chorba.Crc;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.zip.CRC32C;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Copies bytes outside the heap and takes their CRC-32C, in one call or in two. */
public class CopyBenchmark extends BenchmarkSettings {
  private static final ByteBuffer TARGET = Corpus.pageAligned();

  @Param({"16384", "4194304"})
  public String workload = "";

  private MemorySegment from = MemorySegment.NULL;
  private MemorySegment to = MemorySegment.NULL;
  private ByteBuffer written = ByteBuffer.allocate(0);

  @Setup
  public void prepare() {
    int size = Integer.parseInt(workload);
    from = Corpus.SEGMENT.asSlice(0, size);
    written = TARGET.slice(0, size);
    to = MemorySegment.ofBuffer(written).fill((byte) 0);
    Crc.CRC32C.info();
    long crc = chorba();
    Agreement.require(-1, from.mismatch(to));
    Agreement.require(jdk(), crc);
  }

  @Benchmark
  public long chorba() {
    return Crc.CRC32C.copy(0, from, to);
  }

  @Benchmark
  public long jdk() {
    to.copyFrom(from);
    CRC32C checksum = new CRC32C();
    checksum.update(written.rewind());
    return checksum.getValue();
  }
}
