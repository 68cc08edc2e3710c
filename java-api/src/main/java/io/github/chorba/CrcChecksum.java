package io.github.chorba;

import io.github.chorba.backends.Router;
import io.github.chorba.backends.RunningState;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;

/** A running CRC, for any API that takes a {@link Checksum}. It is not thread-safe. */
public final class CrcChecksum implements Checksum {
  private final Router router;
  private final RunningState state;
  private long byteCount;

  /** Where numbers become bytes, once there are any. */
  private @Nullable ByteBuffer number;

  CrcChecksum(Router router, long state) {
    this.router = router;
    this.state = new RunningState(router, state);
  }

  @Override
  public void update(int b) {
    state.advance(b);
    byteCount++;
  }

  @Override
  public void update(byte[] data, int offset, int length) {
    Arguments.range(data, offset, length);
    state.advance(data, offset, length);
    byteCount += length;
  }

  /** Adds the buffer's remaining bytes, and moves its position to its limit. */
  @Override
  public void update(ByteBuffer data) {
    int length = data.remaining();
    state.advance(data);
    byteCount += length;
  }

  /**
   * Adds a segment's bytes.
   *
   * @param data the next bytes
   */
  public void update(MemorySegment data) {
    state.advance(data);
    byteCount += data.byteSize();
  }

  /**
   * Adds the four bytes of an {@code int}.
   *
   * @param value the number
   * @param order the order of its bytes in the message
   */
  public void updateInt(int value, ByteOrder order) {
    update(number(order).putInt(0, value).array(), 0, Integer.BYTES);
  }

  /**
   * Adds the eight bytes of a {@code long}.
   *
   * @param value the number
   * @param order the order of its bytes in the message
   */
  public void updateLong(long value, ByteOrder order) {
    update(number(order).putLong(0, value).array(), 0, Long.BYTES);
  }

  private ByteBuffer number(ByteOrder order) {
    if (number == null) {
      number = ByteBuffer.allocate(Long.BYTES);
    }
    return number.order(Objects.requireNonNull(order, "order"));
  }

  @Override
  public long getValue() {
    return router.model().toCrc(state.get());
  }

  /**
   * {@return the number of bytes added since this checksum was made or reset} One that resumes from
   * a stored CRC starts at 0 too.
   */
  public long byteCount() {
    return byteCount;
  }

  /** Starts a new, empty message, even if this checksum was resumed from a stored CRC. */
  @Override
  public void reset() {
    state.set(router.model().initialState());
    byteCount = 0;
  }

  /** {@return an independent checksum of the same bytes} */
  public CrcChecksum copy() {
    CrcChecksum copy = new CrcChecksum(router, state.get());
    copy.byteCount = byteCount;
    return copy;
  }
}
