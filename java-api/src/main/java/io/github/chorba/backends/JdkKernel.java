package io.github.chorba.backends;

import io.github.chorba.model.Model;
import io.github.chorba.twin.RawKernel;
import io.github.chorba.twin.Sources;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/** CRC-32 and CRC-32C on {@code java.util.zip}, from any state. */
final class JdkKernel implements RawKernel {
  static final long ALL_ONES = 0xFFFFFFFFL;

  /** The intrinsic holds up safepoints too. */
  private static final int SLICE = 512 << 10;

  private final boolean castagnoli;

  /** Entry 256 k + b is the word that becomes a state whose byte k is b. */
  private final int[] rewind = new int[4 * 256];

  JdkKernel(Model model) {
    this.castagnoli = model.hasGenerator(32, Model.CRC32C_GENERATOR);
    int generator = (int) Long.reverse(model.modulus());
    for (int bit = 0; bit < Integer.SIZE; bit++) {
      int word = 1 << bit;
      for (int step = 0; step < Integer.SIZE; step++) {
        word = word < 0 ? ((word ^ generator) << 1) | 1 : word << 1;
      }
      int base = 256 * (bit / 8);
      for (int lower = 0; lower < 1 << (bit % 8); lower++) {
        rewind[base + (1 << (bit % 8)) + lower] = rewind[base + lower] ^ word;
      }
    }
  }

  @Override
  public long advance(long state, Object source, long offset, long length) {
    for (long done = 0; done < length; done += SLICE) {
      int count = (int) Math.min(SLICE, length - done);
      state =
          castagnoli
              ? crc32c(state, source, offset + done, count)
              : crc32(state, source, offset + done, count);
    }
    return state;
  }

  /** Returns a checksum in the state {@link #ALL_ONES}. */
  Checksum newChecksum() {
    return castagnoli ? new CRC32C() : new CRC32();
  }

  /** Puts one of {@link #newChecksum}'s checksums into a state. */
  void resume(Checksum jdk, long state) {
    jdk.reset();
    for (int primer = primer(state), left = primerLength(state); left > 0; left--, primer >>>= 8) {
      jdk.update(primer);
    }
  }

  // The two are written out, because through their common interface the objects would escape.
  private long crc32(long state, Object source, long offset, int length) {
    CRC32 jdk = new CRC32();
    for (int primer = primer(state), left = primerLength(state); left > 0; left--, primer >>>= 8) {
      jdk.update(primer);
    }
    if (source instanceof byte[] array) {
      jdk.update(array, (int) offset, length);
    } else {
      jdk.update(Sources.bufferView(source, offset, length));
    }
    return jdk.getValue() ^ ALL_ONES;
  }

  private long crc32c(long state, Object source, long offset, int length) {
    CRC32C jdk = new CRC32C();
    for (int primer = primer(state), left = primerLength(state); left > 0; left--, primer >>>= 8) {
      jdk.update(primer);
    }
    if (source instanceof byte[] array) {
      jdk.update(array, (int) offset, length);
    } else {
      jdk.update(Sources.bufferView(source, offset, length));
    }
    return jdk.getValue() ^ ALL_ONES;
  }

  private static int primerLength(long state) {
    return state == ALL_ONES ? 0 : Integer.BYTES;
  }

  /** The JDK cannot resume, so it is first fed the four bytes that lead to this state. */
  private int primer(long state) {
    int wanted = (int) state;
    return ~(rewind[wanted & 0xFF]
        ^ rewind[256 + ((wanted >>> 8) & 0xFF)]
        ^ rewind[512 + ((wanted >>> 16) & 0xFF)]
        ^ rewind[768 + (wanted >>> 24)]);
  }
}
