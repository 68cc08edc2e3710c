package io.github.chorba.benchmarks;

import io.github.chorba.Crc;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.zip.CRC32C;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The CRC-32C of a cached file's mapping, with and without the guard against truncation. */
public class MappedBenchmark extends BenchmarkSettings {
  private static final int LARGEST = 64 << 20;
  private static final MemorySegment FILE = map();
  private static final Crc GUARDED = Crc.CRC32C.guardingMappedFiles();

  @Param({"65536", "67108864"})
  public String workload = "";

  private MemorySegment segment = MemorySegment.NULL;
  private ByteBuffer buffer = ByteBuffer.allocate(0);

  private static MemorySegment map() {
    try (FileChannel channel =
        FileChannel.open(
            Files.createTempFile("chorba-mapped", null),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE)) {
      for (ByteBuffer rest = Corpus.BUFFER.slice(0, LARGEST); rest.hasRemaining(); ) {
        channel.write(rest);
      }
      return channel.map(FileChannel.MapMode.READ_ONLY, 0, LARGEST, Arena.global());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Setup
  public void prepare() {
    segment = FILE.asSlice(0, Integer.parseInt(workload));
    buffer = segment.asByteBuffer();
    Crc.CRC32C.info();
    Agreement.require(jdk(), guarded(), unguarded());
  }

  @Benchmark
  public long guarded() {
    return GUARDED.compute(segment);
  }

  @Benchmark
  public long unguarded() {
    return Crc.CRC32C.compute(segment);
  }

  @Benchmark
  public long jdk() {
    CRC32C checksum = new CRC32C();
    checksum.update(buffer.rewind());
    return checksum.getValue();
  }
}
