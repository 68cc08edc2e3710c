package io.github.chorba.systems;

import static java.nio.ByteOrder.BIG_ENDIAN;

import io.github.chorba.Crc;
import java.nio.ByteBuffer;
import org.apache.hadoop.fs.ChecksumException;

record HadoopSums(Crc crc, int bytesPerChecksum) {
  void calculate(ByteBuffer data, ByteBuffer sums) {
    crc.computeChunks(data, bytesPerChecksum, sums, BIG_ENDIAN);
  }

  void verify(ByteBuffer data, ByteBuffer sums, String file, long position)
      throws ChecksumException {
    int bad = crc.verifyChunks(data, bytesPerChecksum, sums, BIG_ENDIAN);
    if (bad >= 0) {
      long at = position + (long) bad * bytesPerChecksum;
      throw new ChecksumException("Checksum error: " + file + " at " + at, at);
    }
  }
}
