package io.github.chorba;

/**
 * A CRC in the terms of the CRC RevEng catalogue (the Rocksoft model).
 *
 * @param width the number of bits, 1 to 64
 * @param polynomial the generator without its top term, not reflected: CRC-32's is 0x04C11DB7
 * @param init the register before any input, not reflected
 * @param reflectIn whether a byte's lowest bit enters first
 * @param reflectOut whether the register is reversed before the final XOR
 * @param xorOut the final XOR
 */
public record CrcParameters(
    int width, long polynomial, long init, boolean reflectIn, boolean reflectOut, long xorOut) {

  /**
   * Checks the fields.
   *
   * @throws IllegalArgumentException naming the field that is wrong
   */
  public CrcParameters {
    if (width < 1 || width > 64) {
      throw new IllegalArgumentException("width must be 1 to 64, not " + width);
    }
    if (polynomial == 0) {
      throw new IllegalArgumentException("polynomial must not be 0");
    }
    requireFits("polynomial", polynomial, width, "; leave out the generator's top term");
    requireFits("init", init, width, "");
    requireFits("xorOut", xorOut, width, "");
  }

  private static void requireFits(String field, long value, int width, String advice) {
    if (Long.SIZE - Long.numberOfLeadingZeros(value) > width) {
      throw new IllegalArgumentException(
          field + " 0x" + Long.toHexString(value) + " is wider than " + width + " bits" + advice);
    }
  }

  @Override
  public String toString() {
    return "width=%s poly=0x%x init=0x%x refin=%b refout=%b xorout=0x%x"
        .formatted(width, polynomial, init, reflectIn, reflectOut, xorOut);
  }
}
