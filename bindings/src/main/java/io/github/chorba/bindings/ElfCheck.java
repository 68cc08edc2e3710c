package io.github.chorba.bindings;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Refuses a file that the dynamic linker would mishandle. It maps a truncated library and then
 * faults, and HotSpot prints a warning for one that may need an executable stack.
 */
final class ElfCheck {
  private static final int HEADER_BYTES = 64;
  private static final int MAGIC = 0x7F454C46;
  private static final int CLASS_64 = 2;
  private static final int LITTLE_ENDIAN = 1;
  private static final int PROGRAM_HEADER_BYTES = 56;
  private static final int GNU_STACK = 0x6474E551;
  private static final int EXECUTABLE = 1;

  private ElfCheck() {}

  static void verify(byte[] binary, Platform platform, String source) throws LoadException {
    ByteBuffer elf = ByteBuffer.wrap(binary);
    if (binary.length < HEADER_BYTES || elf.getInt(0) != MAGIC || elf.get(4) != CLASS_64) {
      throw new LoadException(source + " is corrupt: it is not a 64-bit ELF file");
    }
    elf.order(elf.get(5) == LITTLE_ENDIAN ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int machine = elf.getChar(18);
    int expected =
        switch (platform.cpu()) {
          case "x86_64" -> 62;
          case "aarch64" -> 183;
          default -> machine;
        };
    if (machine != expected) {
      throw new LoadException(
          source
              + " is for the wrong architecture: ELF machine "
              + machine
              + " is not "
              + platform.cpu());
    }
    long programHeaders = elf.getLong(32);
    long programHeaderBytes = (long) elf.getChar(56) * PROGRAM_HEADER_BYTES;
    requireWithin(binary, programHeaders, programHeaderBytes, source);
    requireWithin(binary, elf.getLong(40), (long) elf.getChar(58) * elf.getChar(60), source);
    boolean stackIsSafe = false;
    for (int at = (int) programHeaders;
        at < programHeaders + programHeaderBytes;
        at += PROGRAM_HEADER_BYTES) {
      requireWithin(binary, elf.getLong(at + 8), elf.getLong(at + 32), source);
      stackIsSafe |= elf.getInt(at) == GNU_STACK && (elf.getInt(at + 4) & EXECUTABLE) == 0;
    }
    if (!stackIsSafe) {
      throw new LoadException(source + " is corrupt or asks for an executable stack");
    }
  }

  private static void requireWithin(byte[] binary, long offset, long size, String source)
      throws LoadException {
    if (offset < 0 || size < 0 || size > binary.length - offset) {
      throw new LoadException(source + " is corrupt: it is shorter than its headers say");
    }
  }
}
