package consumer;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.github.chorba.Backend;
import io.github.chorba.Crc;

/** Prints CRC-32's check value, on the native backend. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Crc crc = Crc.CRC32.using(Backend.NATIVE);
    System.out.println(crc.toHex(crc.compute("123456789".getBytes(US_ASCII))));
  }
}
