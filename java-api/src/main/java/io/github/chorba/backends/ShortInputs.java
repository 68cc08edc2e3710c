package io.github.chorba.backends;

import io.github.chorba.model.Model;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * Whole short messages on {@code java.util.zip}, whose intrinsics cost less to enter than a
 * downcall. C2 removes the objects made here, as long as each has its exact type.
 */
final class ShortInputs {
  /** The longest input for which the JDK is at least as fast as the C library. */
  private static final int LONGEST = 256;

  /** Below one vector, the JDK's CRC-32 takes two or three times as long as a downcall. */
  private static final int SHORTEST_CRC32 = 16;

  /** From here the JDK's CRC-32 is behind again, until its wide loop starts at {@link #LONGEST}. */
  private static final int SLOW_CRC32 = 80;

  private ShortInputs() {}

  /** Returns the longest input to hand over, which is 0 unless the JDK has this very CRC. */
  static int longestFor(Model model) {
    boolean same =
        model.hasZipStates()
            && model.initialState() == JdkKernel.ALL_ONES
            && model.parameters().reflectOut()
            && model.parameters().xorOut() == JdkKernel.ALL_ONES;
    return same ? LONGEST : 0;
  }

  /** Returns the shortest input to hand over. Never 0, because the JDK then checks no access. */
  static int shortest(boolean castagnoli) {
    return castagnoli ? 1 : SHORTEST_CRC32;
  }

  static boolean fits(boolean castagnoli, int length, int longest) {
    return length <= longest
        && length >= shortest(castagnoli)
        && (castagnoli || length % LONGEST < SLOW_CRC32);
  }

  // Methods of at most 35 bytes are inlined even where their call was rare when C2 compiled it.
  static long compute(boolean castagnoli, byte[] data, int offset, int length) {
    return castagnoli ? crc32c(data, offset, length) : crc32(data, offset, length);
  }

  private static long crc32(byte[] data, int offset, int length) {
    CRC32 jdk = new CRC32();
    jdk.update(data, offset, length);
    return jdk.getValue();
  }

  private static long crc32c(byte[] data, int offset, int length) {
    CRC32C jdk = new CRC32C();
    jdk.update(data, offset, length);
    return jdk.getValue();
  }

  /**
   * The JDK moves a buffer's position, so it gets a slice. C2 removes that too, if it is made right
   * here and always of one class: so this is only for direct buffers that are not read-only.
   */
  static long compute(boolean castagnoli, ByteBuffer data, int index, int length) {
    if (castagnoli) {
      CRC32C jdk = new CRC32C();
      jdk.update(data.slice(index, length));
      return jdk.getValue();
    }
    CRC32 jdk = new CRC32();
    jdk.update(data.slice(index, length));
    return jdk.getValue();
  }
}
