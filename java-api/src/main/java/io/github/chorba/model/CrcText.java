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
    long rest = model.checked(crc);
    byte[] bytes = new byte[byteCount(model)];
    for (int i = bytes.length - 1; i >= 0; i--, rest >>>= Byte.SIZE) {
      bytes[i] = (byte) rest;
    }
    return Base64.getEncoder().encodeToString(bytes);
  }

  public static long fromBase64(Model model, String text) {
    byte[] bytes;
    try {
      bytes = Base64.getDecoder().decode(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("\"" + text + "\" is not base64", e);
    }
    if (bytes.length != byteCount(model)) {
      throw new IllegalArgumentException(
          "\""
              + text
              + "\" holds "
              + bytes.length
              + " bytes, and this CRC has "
              + byteCount(model));
    }
    long crc = 0;
    for (byte b : bytes) {
      crc = (crc << Byte.SIZE) | Byte.toUnsignedLong(b);
    }
    return model.checked(crc);
  }

  private static int byteCount(Model model) {
    return Math.ceilDiv(model.parameters().width(), Byte.SIZE);
  }
}
