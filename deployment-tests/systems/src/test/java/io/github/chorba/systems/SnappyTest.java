package io.github.chorba.systems;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.chorba.Crc;
import io.github.chorba.SnappyMask;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xerial.snappy.SnappyFramedOutputStream;

class SnappyTest {
  /** After the stream's identifier, and the first chunk's type and length. */
  private static final int FIRST_CHECKSUM = 14;

  @ParameterizedTest
  @ValueSource(ints = {1, 9, 1000, 65536})
  void aFrameHoldsOurMaskedCrc(int length) throws IOException {
    Samples.requireNative();
    byte[] data = Samples.bytes(length);
    ByteArrayOutputStream framed = new ByteArrayOutputStream();
    try (var out = new SnappyFramedOutputStream(framed)) {
      out.write(data);
    }
    ByteBuffer frames = ByteBuffer.wrap(framed.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
    long stored = Integer.toUnsignedLong(frames.getInt(FIRST_CHECKSUM));
    assertEquals(stored, SnappyMask.mask(Crc.CRC32C.compute(data)));
    assertEquals(Crc.CRC32C.compute(data), SnappyMask.unmask(stored));
  }
}
