package io.github.chorba;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.foreign.MemorySegment;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever a user's code throws, and an interrupt, reach the caller as what they are. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FailuresTest {
  @TempDir static Path folder;

  /** Large enough to be read by several threads. */
  private static Path large() {
    return folder.resolve("large");
  }

  @BeforeAll
  static void makeTheFile() throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(large().toFile(), "rw")) {
      file.setLength(48 << 20);
    }
  }

  static List<Throwable> failures() {
    return List.of(
        new TimeoutException(),
        new InterruptedException(),
        new Throwable(),
        new IOException(),
        new IllegalStateException(),
        new StackOverflowError());
  }

  /** Throws as Kotlin does, without declaring it. */
  @SuppressWarnings("unchecked")
  private static <T extends Throwable> void raise(Throwable failure) throws T {
    throw (T) failure;
  }

  private static void assertRaises(Throwable failure, Executable call) {
    assertSame(failure, assertThrows(Throwable.class, call));
  }

  private static void assumeHelpers() {
    assumeTrue(Runtime.getRuntime().availableProcessors() > 1, "one CPU reads without helpers");
  }

  @ParameterizedTest
  @MethodSource("failures")
  void fromACallbackOrAnExecutor(Throwable failure) throws IOException {
    LongConsumer callback = bytes -> raise(failure);
    Path small = Files.write(folder.resolve("small"), new byte[10]);
    assertRaises(failure, () -> Crc.CRC32.computeWithLength(small, callback));
    assertRaises(failure, () -> Crc.CRC32.computeWithLength(large(), callback));
    assertRaises(
        failure,
        () -> Crc.CRC32.computeWithLength(new ByteArrayInputStream(new byte[1]), callback));
    MemorySegment data = MemorySegment.ofArray(new byte[4 << 20]);
    assertRaises(failure, () -> Crc.CRC32.compute(data, task -> raise(failure)));
  }

  @ParameterizedTest
  @MethodSource("failures")
  void fromACallbackOnAHelperAlone(Throwable failure) {
    assumeHelpers();
    Thread caller = Thread.currentThread();
    Semaphore helped = new Semaphore(0);
    LongConsumer callback =
        bytes -> {
          if (Thread.currentThread().equals(caller)) {
            helped.acquireUninterruptibly();
          } else {
            helped.release(1000);
            raise(failure);
          }
        };
    assertRaises(failure, () -> Crc.CRC32.computeWithLength(large(), callback));
  }

  /** The helpers are in the middle of reads, and often see the closed file first. */
  @Test
  void anInterruptWhileAllAreReading() {
    Thread caller = Thread.currentThread();
    for (int attempt = 0; attempt < 100; attempt++) {
      AtomicBoolean once = new AtomicBoolean();
      assertThrows(
          ClosedByInterruptException.class,
          () ->
              Crc.CRC32.computeWithLength(
                  large(),
                  bytes -> {
                    if (!once.getAndSet(true)) {
                      caller.interrupt();
                    }
                  }));
      assertTrue(Thread.interrupted());
    }
  }

  @Test
  void anInterruptWhileTheCallerWaitsForAHelper() {
    assumeHelpers();
    Thread caller = Thread.currentThread();
    AtomicBoolean helping = new AtomicBoolean();
    LongConsumer callback =
        bytes -> {
          if (Thread.currentThread().equals(caller)) {
            while (!helping.get()) {
              Thread.onSpinWait();
            }
          } else if (!helping.getAndSet(true)) {
            while (LockSupport.getBlocker(caller) == null) {
              LockSupport.parkNanos(100_000);
            }
            caller.interrupt();
          }
        };
    assertThrows(
        ClosedByInterruptException.class, () -> Crc.CRC32.computeWithLength(large(), callback));
    assertTrue(Thread.interrupted());
  }

  @Test
  void anInterruptLeavesASegmentsCrcRightAndStaysSet() {
    byte[] data = Fixtures.randomBytes(5 << 20);
    Thread.currentThread().interrupt();
    long crc = Crc.CRC32.compute(MemorySegment.ofArray(data), task -> new Thread(task).start());
    assertTrue(Thread.interrupted());
    assertEquals(Fixtures.jdkCrc32(data), crc);
  }
}
