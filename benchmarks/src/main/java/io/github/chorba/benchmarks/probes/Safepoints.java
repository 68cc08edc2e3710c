package io.github.chorba.benchmarks.probes;

import io.github.chorba.Crc;
import java.util.Arrays;

/** Asks for safepoints while a 1 GiB array is checksummed. -Xlog:safepoint shows their delays. */
public final class Safepoints {
  /** Printed once the array is filled and the code is warm. */
  public static final String BEGIN = "begin";

  /** The argument that leaves the CRC out, to show the machine's own delays. */
  public static final String CONTROL = "control";

  private Safepoints() {}

  public static void main(String[] args) throws InterruptedException {
    byte[] data = new byte[1 << 30];
    Arrays.fill(data, (byte) 7);
    Crc.CRC32.info();
    // Enough calls for C2, which is the compiler that drops polls.
    for (int i = 0; i < 20_000; i++) {
      Crc.CRC32.compute(data, 0, 2 << 20);
    }
    Runnable work = args[0].equals(CONTROL) ? Thread::onSpinWait : () -> Crc.CRC32.compute(data);
    Thread.ofPlatform()
        .daemon()
        .start(
            () -> {
              while (true) {
                work.run();
              }
            });
    System.out.println(BEGIN);
    for (int i = 0; i < 500; i++) {
      Thread.sleep(3);
      Thread.getAllStackTraces();
    }
  }
}
