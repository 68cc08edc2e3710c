package io.github.chorba.benchmarks;

import io.github.chorba.Crc;
import java.util.Base64;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.BenchmarkParams;
import software.amazon.awssdk.checksums.DefaultChecksumAlgorithm;
import software.amazon.awssdk.checksums.SdkChecksum;

/** The CRC64NVME header of one part of an upload. The SDK's own way needs aws-crt. */
public class AwsSdkBenchmark extends SystemBenchmark {
  private byte[] part = {};

  @Setup
  public void prepare(BenchmarkParams params) throws Throwable {
    part = input();
    Checked.once(
        params,
        () -> Crc.CRC64_NVME.fromBase64(ownHeader()),
        () -> Crc.CRC64_NVME.fromBase64(chorbaHeader()));
  }

  @Benchmark
  public String ownHeader() {
    SdkChecksum checksum = SdkChecksum.forAlgorithm(DefaultChecksumAlgorithm.CRC64NVME);
    checksum.update(part, 0, part.length);
    return Base64.getEncoder().encodeToString(checksum.getChecksumBytes());
  }

  @Benchmark
  public String chorbaHeader() {
    return Crc.CRC64_NVME.toBase64(Crc.CRC64_NVME.compute(part));
  }
}
