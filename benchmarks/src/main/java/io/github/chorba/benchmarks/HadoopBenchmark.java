package io.github.chorba.benchmarks;

import static java.nio.ByteOrder.BIG_ENDIAN;

import io.github.chorba.Crc;
import java.nio.ByteBuffer;
import org.apache.hadoop.fs.ChecksumException;
import org.apache.hadoop.util.DataChecksum;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.BenchmarkParams;

/** The sums of an HDFS packet. It is on the heap, where Hadoop's Java path copies nothing. */
public class HadoopBenchmark extends SystemBenchmark {
  @Param("512")
  public int chunk;

  private DataChecksum hadoop = DataChecksum.newDataChecksum(DataChecksum.Type.CRC32C, 512);
  private ByteBuffer data = ByteBuffer.allocate(0);
  private ByteBuffer sums = ByteBuffer.allocate(0);

  @Setup
  public void prepare(BenchmarkParams params) throws Throwable {
    hadoop = DataChecksum.newDataChecksum(DataChecksum.Type.CRC32C, chunk);
    data = ByteBuffer.wrap(input());
    sums = ByteBuffer.allocate(hadoop.getChecksumSize(data.remaining()));
    // Hadoop's check throws unless our sums are right, and ours must then accept Hadoop's.
    chorbaCalculate();
    ownVerify();
    ownCalculate();
    Checked.once(params, () -> -1, this::chorbaVerify);
  }

  @Benchmark
  public void ownCalculate() {
    hadoop.calculateChunkedSums(data, sums);
  }

  @Benchmark
  public int chorbaCalculate() {
    return Crc.CRC32C.computeChunks(data, chunk, sums, BIG_ENDIAN);
  }

  @Benchmark
  public void ownVerify() throws ChecksumException {
    hadoop.verifyChunkedSums(data, sums, "block", 0);
  }

  @Benchmark
  public int chorbaVerify() {
    return Crc.CRC32C.verifyChunks(data, chunk, sums, BIG_ENDIAN);
  }
}
