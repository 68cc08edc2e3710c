package io.github.chorba.systems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.chorba.Crc;
import java.nio.ByteBuffer;
import org.apache.hadoop.fs.ChecksumException;
import org.apache.hadoop.util.DataChecksum;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HadoopTest {
  @BeforeAll
  static void needsTheLibrary() {
    Samples.requireNative();
  }

  /** A packet's data and sums start inside their buffers, and the sums may have room to spare. */
  private static ByteBuffer buffer(int size, boolean direct) {
    return (direct ? ByteBuffer.allocateDirect(size + 3) : ByteBuffer.allocate(size + 3))
        .position(3);
  }

  @ParameterizedTest
  @CsvSource({
    "CRC32C, 512, 65536, true, 0",
    "CRC32C, 512, 65536, false, 0",
    "CRC32C, 512, 64999, true, 8",
    "CRC32C, 512, 1, false, 0",
    "CRC32C, 4096, 3000001, false, 0",
    "CRC32, 512, 64999, false, 8",
    "CRC32, 4096, 3000001, true, 0"
  })
  void eachAcceptsTheOthersSumsAndFindsTheSameDamage(
      DataChecksum.Type type, int chunk, int length, boolean direct, int spare) throws Exception {
    DataChecksum hadoop = DataChecksum.newDataChecksum(type, chunk);
    HadoopSums recipe = new HadoopSums(Crc.named(type.name()), chunk);
    ByteBuffer data = buffer(length, direct).put(3, Samples.bytes(length));
    ByteBuffer ours = buffer(hadoop.getChecksumSize(length) + spare, direct);
    ByteBuffer theirs = buffer(ours.remaining(), direct);

    recipe.calculate(data, ours);
    hadoop.calculateChunkedSums(data, theirs);
    assertEquals(theirs, ours);
    hadoop.verifyChunkedSums(data, ours, "block", 1024);
    recipe.verify(data, theirs, "block", 1024);

    int damaged = data.position() + length * 2 / 3;
    data.put(damaged, (byte) (data.get(damaged) ^ 4));
    assertEquals(
        assertThrows(
                ChecksumException.class, () -> hadoop.verifyChunkedSums(data, ours, "block", 1024))
            .getPos(),
        assertThrows(ChecksumException.class, () -> recipe.verify(data, theirs, "block", 1024))
            .getPos());
  }
}
