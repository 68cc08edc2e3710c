package io.github.chorba;

/**
 * The masked form in which Snappy's framing format and LevelDB store a CRC-32C. Masking keeps a CRC
 * useful over data that itself contains CRCs. Values are zero-extended, as everywhere here.
 */
public final class SnappyMask {
  private static final int ROTATION = 15;
  private static final int DELTA = 0xA282EAD8;

  private SnappyMask() {}

  /**
   * {@return the stored form of a CRC-32C}
   *
   * @throws IllegalArgumentException if the value is wider than 32 bits
   */
  public static long mask(long crc) {
    return Integer.toUnsignedLong(Integer.rotateRight(narrow(crc), ROTATION) + DELTA);
  }

  /**
   * {@return the CRC-32C that {@link #mask} stores as this value}
   *
   * @throws IllegalArgumentException if the value is wider than 32 bits
   */
  public static long unmask(long masked) {
    return Integer.toUnsignedLong(Integer.rotateLeft(narrow(masked) - DELTA, ROTATION));
  }

  private static int narrow(long value) {
    return (int) Crc.CRC32C.model().checked(value);
  }
}
