package io.github.chorba.benchmarks;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;

/**
 * Debian's C libraries through FFM, as critical calls on off-heap memory only, which is their best
 * case.
 */
public final class NativePeers {
  /** The usual shape: the CRC so far, the data, and its length. */
  private static final FunctionDescriptor UPDATE =
      FunctionDescriptor.of(JAVA_LONG, JAVA_LONG, ADDRESS, JAVA_LONG);

  private static final String ISAL = "libisal.so.2";
  private static final long LOW_32 = 0xFFFFFFFFL;

  private NativePeers() {}

  static MethodHandle link(String library, String function, FunctionDescriptor descriptor) {
    SymbolLookup symbols;
    try {
      symbols = SymbolLookup.libraryLookup(library, Arena.global());
    } catch (IllegalArgumentException e) {
      throw new IllegalStateException(
          library
              + " is missing: install zlib1g, libisal2 and libdeflate0, and use scripts/benchmark",
          e);
    }
    return Linker.nativeLinker()
        .downcallHandle(symbols.findOrThrow(function), descriptor, Linker.Option.critical(false));
  }

  /** zlib, whose CRC is the braiding that the paper takes as its baseline. */
  public static final class Zlib {
    private static final MethodHandle CRC32 = link("libz.so.1", "crc32_z", UPDATE);

    private Zlib() {}

    public static long crc32(long crc, MemorySegment data) throws Throwable {
      return (long) CRC32.invokeExact(crc, data, data.byteSize());
    }
  }

  /** Not a CRC: our loop that only reads, which scripts/benchmark compiles. */
  public static final class ReadLoop {
    private static final MethodHandle READ =
        link("benchmarks/target/libread_loop.so", "read_loop", UPDATE);

    private ReadLoop() {}

    public static long read(MemorySegment data) throws Throwable {
      return (long) READ.invokeExact(0L, data, data.byteSize());
    }
  }

  /** libdeflate. */
  public static final class Libdeflate {
    private static final MethodHandle CRC32 = link("libdeflate.so.0", "libdeflate_crc32", UPDATE);

    private Libdeflate() {}

    public static long crc32(long crc, MemorySegment data) throws Throwable {
      return (long) CRC32.invokeExact(crc, data, data.byteSize()) & LOW_32;
    }
  }

  /** Intel's ISA-L. */
  public static final class Isal {
    private static final MethodHandle CRC32 = link(ISAL, "crc32_gzip_refl", UPDATE);
    private static final MethodHandle CRC32C =
        link(ISAL, "crc32_iscsi", FunctionDescriptor.of(JAVA_INT, ADDRESS, JAVA_INT, JAVA_INT));
    private static final MethodHandle XZ = link(ISAL, "crc64_ecma_refl", UPDATE);
    private static final MethodHandle T10_DIF = link(ISAL, "crc16_t10dif", UPDATE);

    private Isal() {}

    public static long crc64Xz(MemorySegment data) throws Throwable {
      return (long) XZ.invokeExact(0L, data, data.byteSize());
    }

    public static long crc16T10Dif(MemorySegment data) throws Throwable {
      return (long) T10_DIF.invokeExact(0L, data, data.byteSize()) & 0xFFFF;
    }

    public static long crc32(long crc, MemorySegment data) throws Throwable {
      return (long) CRC32.invokeExact(crc, data, data.byteSize()) & LOW_32;
    }

    public static long crc32c(long crc, MemorySegment data) throws Throwable {
      return ~(int) CRC32C.invokeExact(data, (int) data.byteSize(), ~(int) crc) & LOW_32;
    }

    /** Calls another of its functions of the usual shape, slowly. */
    public static long call(String function, int width, long crc, MemorySegment data)
        throws Throwable {
      return (long) link(ISAL, function, UPDATE).invokeExact(crc, data, data.byteSize())
          & (-1L >>> (64 - width));
    }
  }
}
