package io.github.chorba;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Joining CRCs, and the calls that are built on it or on splitting. */
class CombiningTest {
  private static final String BACKENDS = "io.github.chorba.Fixtures#crc32OnEachBackend";
  private static final byte[] LARGE = Fixtures.randomBytes((9 << 20) + 5);

  /** CRC-32's generator is primitive, so moving by 2^32 - 1 bytes moves nothing. */
  @ParameterizedTest
  @ValueSource(longs = {Long.MAX_VALUE, 1L << 62, 0x1234_5678_9ABC_DEF0L, (1L << 32) + 6})
  void combinesLengthsThatNoDataHas(long length) {
    long period = (1L << 32) - 1;
    long first = Fixtures.jdkCrc32(LARGE, 0, 100);
    CRC32 alone = new CRC32();
    CRC32 following = new CRC32();
    following.update(LARGE, 0, 100);
    for (long left = length % period; left > 0; left -= LARGE.length) {
      alone.update(LARGE, 0, (int) Math.min(left, LARGE.length));
      following.update(LARGE, 0, (int) Math.min(left, LARGE.length));
    }
    assertEquals(following.getValue(), Crc.CRC32.combine(first, alone.getValue(), length));
  }

  @Test
  void combiningIsAssociativeAtTheLimit() {
    Random random = new Random(1952);
    for (String name : Crc.names()) {
      Crc crc = Crc.named(name);
      long[] parts =
          random.longs(3).map(value -> value >>> (64 - crc.parameters().width())).toArray();
      long second = random.nextLong(Long.MAX_VALUE);
      long third = Long.MAX_VALUE - second;
      assertEquals(
          crc.combine(crc.combine(parts[0], parts[1], second), parts[2], third),
          crc.combine(parts[0], crc.combine(parts[1], parts[2], third), Long.MAX_VALUE),
          name);
    }
  }

  @ParameterizedTest
  @MethodSource(BACKENDS)
  void computesInParallelOnAnyExecutor(Crc crc) {
    long expected = Fixtures.jdkCrc32(LARGE);
    MemorySegment data = MemorySegment.ofArray(LARGE);
    AtomicInteger tasks = new AtomicInteger();
    try (ExecutorService pool = Executors.newFixedThreadPool(3)) {
      assertEquals(expected, crc.compute(data, pool));
    }
    assertEquals(expected, crc.compute(data, Runnable::run));
    assertEquals(expected, crc.compute(data, neverRuns -> tasks.incrementAndGet()));
    assertTrue(tasks.getAndSet(0) > 0);
    assertEquals(
        expected,
        crc.compute(
            data,
            task -> {
              throw new RejectedExecutionException();
            }));
    try (Arena arena = Arena.ofConfined()) {
      assertEquals(
          expected,
          crc.compute(
              arena.allocate(LARGE.length).copyFrom(data), task -> tasks.incrementAndGet()));
      assertEquals(0, tasks.get(), "a confined segment cannot go to another thread");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "crc32c,512,1048576",
    "crc32c,100,1001",
    "crc32c,1,5000",
    "crc32c,64,300000",
    "crc32,70000,300000",
    "CRC-16/XMODEM,512,5000",
    "crc64nvme,9,8",
    "crc32,4,0"
  })
  void computesAndVerifiesChunks(String name, int chunkSize, int size) {
    long[] expected = new long[Math.ceilDiv(size, chunkSize)];
    CrcParameters model = Crc.named(name).parameters();
    Arrays.setAll(
        expected,
        i ->
            ShiftRegister.crcOf(
                model, LARGE, i * chunkSize, Math.min(chunkSize, size - i * chunkSize)));
    for (Crc crc : Fixtures.onEachBackend(Crc.named(name))) {
      MemorySegment data =
          Arena.ofAuto().allocate(size).copyFrom(MemorySegment.ofArray(LARGE).asSlice(0, size));
      assertArrayEquals(expected, crc.computeChunks(data, chunkSize));
      assertArrayEquals(
          expected, crc.computeChunks(MemorySegment.ofArray(LARGE).asSlice(0, size), chunkSize));
      assertEquals(-1, crc.verifyChunks(data, chunkSize, expected));
      for (int damaged = size - 1; damaged > 0; damaged /= 3) {
        data.set(ValueLayout.JAVA_BYTE, damaged, (byte) ~LARGE[damaged]);
        assertEquals(damaged / chunkSize, crc.verifyChunks(data, chunkSize, expected));
      }
    }
  }

  @Test
  void refusesChunksThatDoNotAddUp() {
    MemorySegment data = MemorySegment.ofArray(new byte[10]);
    assertThrows(IllegalArgumentException.class, () -> Crc.CRC32.computeChunks(data, 0));
    assertThrows(
        IllegalArgumentException.class, () -> Crc.CRC32.computeChunks(data, 4, new long[2]));
    assertThrows(
        IllegalArgumentException.class, () -> Crc.CRC32.verifyChunks(data, 4, new long[2]));
    assertThrows(
        IllegalArgumentException.class, () -> Crc.CRC32.verifyChunks(data, 4, new long[4]));
  }
}
