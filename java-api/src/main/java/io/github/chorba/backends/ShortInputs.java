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
  /** The longest inputs for which the JDK is at least as fast as the C library. */
  private static final int LONGEST_CRC32 = 256;

  private static final int LONGEST_CRC32C = 256;

  private ShortInputs() {}

  /** Returns the longest input to hand over, which is 0 unless the JDK has this very CRC. */
  static int longestFor(Model model) {
    if (!model.hasZipStates()
        || model.initialState() != JdkKernel.ALL_ONES
        || !model.parameters().reflectOut()
        || model.parameters().xorOut() != JdkKernel.ALL_ONES) {
      return 0;
    }
    return model.hasGenerator(Integer.SIZE, Model.CRC32C_GENERATOR)
        ? LONGEST_CRC32C
        : LONGEST_CRC32;
  }

  /** Whether a length is from 1 to {@code longest}. The JDK checks no access for an empty input. */
  static boolean fits(int length, int longest) {
    return Integer.compareUnsigned(length - 1, longest) < 0;
  }

  static long compute(boolean castagnoli, byte[] data, int offset, int length) {
    if (castagnoli) {
      CRC32C jdk = new CRC32C();
      jdk.update(data, offset, length);
      return jdk.getValue();
    }
    CRC32 jdk = new CRC32();
    jdk.update(data, offset, length);
    return jdk.getValue();
  }

  /** Consumes the buffer. */
  static long compute(boolean castagnoli, ByteBuffer data) {
    if (castagnoli) {
      CRC32C jdk = new CRC32C();
      jdk.update(data);
      return jdk.getValue();
    }
    CRC32 jdk = new CRC32();
    jdk.update(data);
    return jdk.getValue();
  }
}
