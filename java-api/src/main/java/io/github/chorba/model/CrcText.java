package io.github.chorba.model;

import java.util.Base64;

/** CRC values as text. */
public final class CrcText {
  private CrcText() {}

  public static String toHex(Model model, long crc) {
    String digits = Long.toHexString(model.checked(crc));
    return "0".repeat(Math.ceilDiv(model.parameters().width(), 4) - digits.length()) + digits;
  }

  public static String toBase64(Model model, long crc) {
    return Base64.getEncoder().encodeToString(toBytes(model, crc));
  }

  /** Returns some CRCs one after another, each big-endian. */
  public static byte[] toBytes(Model model, long... crcs) {
    int each = model.byteCount();
    byte[] bytes = new byte[Math.multiplyExact(each, crcs.length)];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (model.checked(crcs[i / each]) >>> (Byte.SIZE * (each - 1 - i % each)));
    }
    return bytes;
  }

  public static long fromBase64(Model model, String text) {
    byte[] bytes;
    try {
      bytes = Base64.getDecoder().decode(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("\"" + text + "\" is not base64", e);
    }
    if (bytes.length != model.byteCount()) {
      throw new IllegalArgumentException(
          "\""
              + text
              + "\" holds "
              + bytes.length
              + " bytes, and this CRC has "
              + model.byteCount());
    }
    long crc = 0;
    for (byte b : bytes) {
      crc = (crc << Byte.SIZE) | Byte.toUnsignedLong(b);
    }
    return model.checked(crc);
  }
}
