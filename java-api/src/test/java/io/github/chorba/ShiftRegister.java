package io.github.chorba;

import java.util.zip.Checksum;

/**
 * The textbook CRC, which shares no code with the library. CatalogueTest holds it to the catalogue.
 */
final class ShiftRegister implements Checksum {
  private final CrcParameters model;
  private long register;

  ShiftRegister(CrcParameters model) {
    this.model = model;
    reset();
  }

  static long crcOf(CrcParameters model, byte[] data, int offset, int length) {
    ShiftRegister crc = new ShiftRegister(model);
    crc.update(data, offset, length);
    return crc.getValue();
  }

  @Override
  public void update(int b) {
    for (int n = 0; n < 8; n++) {
      long in = (long) b >>> (model.reflectIn() ? n : 7 - n);
      long out = register >>> (model.width() - 1);
      register = (register << 1) ^ (((in ^ out) & 1) * model.polynomial());
    }
  }

  @Override
  public void update(byte[] data, int offset, int length) {
    for (int i = 0; i < length; i++) {
      update(data[offset + i]);
    }
  }

  @Override
  public long getValue() {
    int unused = 64 - model.width();
    return (model.reflectOut() ? Long.reverse(register) >>> unused : register & (-1L >>> unused))
        ^ model.xorOut();
  }

  @Override
  public void reset() {
    register = model.init();
  }
}
