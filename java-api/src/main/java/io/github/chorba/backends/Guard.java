package io.github.chorba.backends;

import io.github.chorba.twin.Pool;
import io.github.chorba.twin.RawKernel;
import io.github.chorba.twin.Sources;

/**
 * Reads memory that may vanish. A page beyond a mapped file's end kills the process if C or {@code
 * java.util.zip} touches it, but the JVM survives a fault in its own copying code. So kernels are
 * given copies.
 */
final class Guard {
  /** Small enough to still be in the first-level cache when the kernel reads it. */
  static final int BUFFER = 16 << 10;

  private static final Pool<byte[]> FREE = new Pool<>();

  private Guard() {}

  static long advance(RawKernel kernel, long state, Object source, long offset, long length) {
    byte[] buffer = take();
    for (long done = 0; done < length; done += BUFFER) {
      int count = (int) Math.min(BUFFER, length - done);
      fill(buffer, source, offset + done, count);
      state = kernel.advance(state, buffer, 0, count);
    }
    give(buffer);
    return state;
  }

  /** Copies bytes to the start of a buffer, or throws if some of them are gone. */
  static void fill(byte[] buffer, Object source, long offset, int count) {
    Sources.copyBytes(source, offset, buffer, count);
    Engine.throwPendingFault();
  }

  static byte[] take() {
    byte[] buffer = FREE.poll();
    return buffer != null ? buffer : new byte[BUFFER];
  }

  static void give(byte[] buffer) {
    FREE.offer(buffer);
  }
}
