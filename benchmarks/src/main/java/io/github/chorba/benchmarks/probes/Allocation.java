package io.github.chorba.benchmarks.probes;

import com.sun.management.ThreadMXBean;
import io.github.chorba.Crc;
import io.github.chorba.CrcChecksum;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;

/** Prints the bytes allocated per warm call for each kind of input, all in one JVM. */
public final class Allocation {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private Allocation() {}

  /** Takes the input's size, and whether to mix in a direct buffer that views an arena. */
  public static void main(String[] args) {
    int size = Integer.parseInt(args[0]);
    Crc crc = Crc.CRC32C;
    crc.info();
    byte[] array = new byte[size];
    MemorySegment offHeap = Arena.ofAuto().allocate(size);
    MemorySegment onHeap = MemorySegment.ofArray(array);
    ByteBuffer direct = ByteBuffer.allocateDirect(size);
    ByteBuffer wrapped = ByteBuffer.wrap(array);
    ByteBuffer readOnly = wrapped.asReadOnlyBuffer();
    CrcChecksum checksum = crc.newChecksum();
    long[] chunks = crc.computeChunks(offHeap, 512);
    Map<String, Runnable> calls = new LinkedHashMap<>();
    calls.put("native segment", () -> crc.compute(offHeap));
    calls.put("heap segment", () -> crc.compute(onHeap));
    calls.put("array", () -> crc.compute(array, 1, size - 1));
    calls.put("direct buffer", () -> crc.compute(direct));
    calls.put("heap buffer", () -> crc.compute(wrapped));
    calls.put("read-only heap buffer", () -> crc.compute(readOnly));
    if (Boolean.parseBoolean(args[1])) {
      ByteBuffer view = offHeap.asByteBuffer();
      calls.put("view of an arena", () -> crc.compute(view));
    }
    calls.put("checksum", () -> checksum.update(array));
    calls.put("chunks", () -> crc.verifyChunks(offHeap, 512, chunks));
    for (int round = 0; round < 6; round++) {
      calls.values().forEach(Allocation::bytesPerCall);
    }
    calls.forEach((kind, call) -> System.out.println(kind + "\t" + bytesPerCall(call)));
  }

  private static double bytesPerCall(Runnable call) {
    long before = THREADS.getCurrentThreadAllocatedBytes();
    long count = 0;
    for (long start = System.nanoTime(); System.nanoTime() - start < 50_000_000; count++) {
      call.run();
    }
    return (double) (THREADS.getCurrentThreadAllocatedBytes() - before) / (double) count;
  }
}
