package io.github.chorba.systems;

import io.github.chorba.Crc;
import java.nio.ByteBuffer;

final class KafkaBatches {
  private static final int LENGTH = 8;
  private static final int CRC = 17;
  private static final int ATTRIBUTES = 21;
  private static final int MAX_TIMESTAMP = 35;
  private static final int EDIT_END = MAX_TIMESTAMP + Long.BYTES;
  private static final int LOG_APPEND_TIME = 0x08;

  /** Stamps the batch, of format version 2, that starts at the buffer's position. */
  static void setLogAppendTime(ByteBuffer buffer, long timestamp) {
    ByteBuffer batch = buffer.slice();
    byte[] before = new byte[EDIT_END - ATTRIBUTES];
    byte[] after = new byte[before.length];
    batch.get(ATTRIBUTES, before);
    batch.putShort(ATTRIBUTES, (short) (batch.getShort(ATTRIBUTES) | LOG_APPEND_TIME));
    batch.putLong(MAX_TIMESTAMP, timestamp);
    batch.get(ATTRIBUTES, after);

    long size = LENGTH + Integer.BYTES + (long) batch.getInt(LENGTH);
    long stored = Integer.toUnsignedLong(batch.getInt(CRC));
    batch.putInt(CRC, (int) Crc.CRC32C.patch(stored, before, after, size - EDIT_END));
  }

  private KafkaBatches() {}
}
