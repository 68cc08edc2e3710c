package io.github.chorba;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class FilesTest {
  private static final int PARALLEL = (50 << 20) + 3;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 4096, 262_145, 32 << 20, PARALLEL})
  void readsFilesAndStreams(int size) throws IOException {
    byte[] data = Fixtures.randomBytes(size);
    Path file = Files.write(folder.resolve("data"), data);
    for (Crc crc : Fixtures.onEachBackend(Crc.CRC32)) {
      AtomicLong seen = new AtomicLong();
      assertEquals(
          new CrcAndLength(Fixtures.jdkCrc32(data), size),
          crc.computeWithLength(file, seen::addAndGet));
      assertEquals(size, seen.get());
      assertEquals(Fixtures.jdkCrc32(data), crc.compute(new ByteArrayInputStream(data)));
    }
  }

  @Test
  void readsALargeFileOnSeveralThreads() throws IOException {
    Fixtures.require(Runtime.getRuntime().availableProcessors() > 1, "a second CPU");
    Path file = Files.write(folder.resolve("data"), new byte[PARALLEL]);
    Set<Thread> readers = ConcurrentHashMap.newKeySet();
    // Each reader waits here until there are two, so a lone reader would time the test out.
    Crc.CRC32.computeWithLength(
        file,
        bytes -> {
          readers.add(Thread.currentThread());
          while (readers.size() < 2 && !Thread.currentThread().isInterrupted()) {
            Thread.onSpinWait();
          }
        });
    assertTrue(readers.size() > 1);
  }

  @Test
  void readsAPipe() throws Exception {
    Fixtures.require(File.separatorChar == '/', "mkfifo");
    Path pipe = folder.resolve("pipe");
    assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
    byte[] data = Fixtures.randomBytes(300_000);
    try (ExecutorService writer = Executors.newSingleThreadExecutor()) {
      Future<Path> written = writer.submit(() -> Files.write(pipe, data));
      assertEquals(Fixtures.jdkCrc32(data), Crc.CRC32.compute(pipe));
      written.get();
    }
  }

  @Test
  void readsAFileThatReportsNoSize() throws IOException {
    Path file = Path.of("/proc/version");
    Fixtures.require(Files.exists(file), "/proc");
    assertEquals(0, Files.size(file));
    assertEquals(Fixtures.jdkCrc32(Files.readAllBytes(file)), Crc.CRC32.compute(file));
    assertNotEquals(0, Crc.CRC32.compute(file));
  }

  @ParameterizedTest
  @CsvSource({
    "3000000,1000001",
    PARALLEL + ",5000001",
    PARALLEL + ",40000001",
    PARALLEL + "," + (PARALLEL + 777)
  })
  void followsAFileThatChangesSize(int size, int newSize) throws IOException {
    byte[] data = Arrays.copyOf(Fixtures.randomBytes(size), Math.max(size, newSize));
    Path file = Files.write(folder.resolve("data"), Arrays.copyOf(data, size));
    try (RandomAccessFile changing = new RandomAccessFile(file.toFile(), "rw")) {
      CrcAndLength read =
          Crc.CRC32.computeWithLength(
              file,
              bytes -> {
                try {
                  changing.setLength(newSize);
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              });
      // A reader may have been past the new end already, with its first buffer.
      assertTrue(
          read.length() >= newSize && (newSize > size || read.length() < size), read::toString);
      assertEquals(Fixtures.jdkCrc32(data, 0, (int) read.length()), read.crc());
    }
  }

  @Test
  void readsAnotherFileSystem() throws IOException {
    byte[] data = Fixtures.randomBytes(1000);
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
      assertEquals(
          Fixtures.jdkCrc32(data), Crc.CRC32.compute(Files.write(zip.getPath("entry"), data)));
    }
  }

  @Test
  void reportsWhatCannotBeRead() throws IOException {
    assertThrows(NoSuchFileException.class, () -> Crc.CRC32.compute(folder.resolve("absent")));
    assertTrue(
        assertThrows(IOException.class, () -> Crc.CRC32.compute(folder))
            .getMessage()
            .contains("Is a directory"));
    Path file = Files.write(folder.resolve("data"), new byte[PARALLEL]);
    assertThrows(
        ArithmeticException.class,
        () ->
            Crc.CRC32.computeWithLength(
                file,
                bytes -> {
                  throw new ArithmeticException();
                }));
  }
}
