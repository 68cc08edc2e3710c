package io.github.chorba;

import io.github.chorba.model.Model;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.zip.Checksum;

/** A running CRC, for any API that takes a {@link Checksum}. It is not thread-safe. */
public final class CrcChecksum implements Checksum {
  private final Crc crc;
  private final Model model;
  private long state;

  CrcChecksum(Crc crc, Model model, long state) {
    this.crc = crc;
    this.model = model;
    this.state = state;
  }

  @Override
  public void update(int b) {
    state = crc.advanceByte(state, b);
  }

  @Override
  public void update(byte[] data, int offset, int length) {
    state = crc.advance(state, data, offset, length);
  }

  /** Adds the buffer's remaining bytes, and moves its position to its limit. */
  @Override
  public void update(ByteBuffer data) {
    state = crc.advance(state, data);
    data.position(data.limit());
  }

  /**
   * Adds a segment's bytes.
   *
   * @param data the next bytes
   */
  public void update(MemorySegment data) {
    state = crc.advance(state, data);
  }

  @Override
  public long getValue() {
    return model.toCrc(state);
  }

  /** Starts a new, empty message, even if this checksum was resumed from a stored CRC. */
  @Override
  public void reset() {
    state = model.initialState();
  }

  /** {@return an independent checksum of the same bytes} */
  public CrcChecksum copy() {
    return new CrcChecksum(crc, model, state);
  }
}
