package io.github.chorba.backends;

import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;

/**
 * The raw state of a running checksum. Callers check bounds.
 *
 * <p>Where short inputs go to {@code java.util.zip}, the state stays inside one of its checksums
 * between them. It comes out for a long input, and goes back in at the next short one.
 */
public final class RunningState {
  private final Router router;
  private final int shortestShort;
  private final int longestShort;
  private final @Nullable Checksum jdk;

  /** The JDK's checksum while the state is in it, and null while {@link #state} has it. */
  private @Nullable Checksum holder;

  private long state;

  public RunningState(Router router, long state) {
    this.router = router;
    this.shortestShort = ShortInputs.shortest(router.isCastagnoli());
    this.longestShort = router.longestJdkArray();
    this.jdk = longestShort > 0 ? router.engines().jdk().newChecksum() : null;
    set(state);
  }

  public long get() {
    Checksum held = holder;
    return held != null ? held.getValue() ^ JdkKernel.ALL_ONES : state;
  }

  public void set(long newState) {
    if (jdk != null && newState == JdkKernel.ALL_ONES) {
      jdk.reset();
      holder = jdk;
    } else {
      state = newState;
      holder = null;
    }
  }

  public void advance(int b) {
    Checksum held = holder;
    if (held != null) {
      held.update(b);
    } else {
      state = router.engines().advanceByte(state, b);
    }
  }

  public void advance(byte[] data, int offset, int length) {
    if (length > longestShort || length < shortestShort) {
      set(router.advance(get(), data, offset, length));
    } else {
      hold().update(data, offset, length);
    }
  }

  /** Consumes the buffer. */
  public void advance(ByteBuffer data) {
    int length = data.remaining();
    if (data.hasArray()) {
      advance(data.array(), data.arrayOffset() + data.position(), length);
    } else if (jdk != null && router.suitsJdk(data, length)) {
      hold().update(data);
    } else {
      set(router.advance(get(), data, data.position(), length));
    }
    data.position(data.limit());
  }

  public void advance(MemorySegment data) {
    set(router.advance(get(), data));
  }

  private Checksum hold() {
    Checksum held = holder;
    return held != null ? held : moveIntoJdk();
  }

  private Checksum moveIntoJdk() {
    Checksum held = Objects.requireNonNull(jdk);
    router.engines().jdk().resume(held, state);
    holder = held;
    return held;
  }
}
