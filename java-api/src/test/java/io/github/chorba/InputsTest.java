package io.github.chorba;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every form of input gives the JDK's result, and is left as it was. */
class InputsTest {
  static Stream<Arguments> backendsAndSizes() {
    return Fixtures.crc32OnEachBackend()
        .flatMap(
            crc ->
                IntStream.of(0, 8, 1000, 70_000, 1_200_000)
                    .mapToObj(size -> Arguments.of(crc, size)));
  }

  @ParameterizedTest
  @MethodSource("backendsAndSizes")
  void segments(Crc crc, int size, @TempDir Path folder) throws IOException {
    byte[] data = Fixtures.randomBytes(size);
    MemorySegment heap = MemorySegment.ofArray(data);
    try (Arena confined = Arena.ofConfined();
        Arena shared = Arena.ofShared();
        FileChannel file = FileChannel.open(Files.write(folder.resolve("data"), data))) {
      List<MemorySegment> forms =
          List.of(
              heap,
              MemorySegment.ofArray(new long[size / 8]).copyFrom(heap),
              confined.allocate(size).copyFrom(heap),
              shared.allocate(size + 3L).asSlice(3).copyFrom(heap),
              file.map(FileChannel.MapMode.READ_ONLY, 0, size, confined));
      for (MemorySegment form : forms) {
        assertEquals(Fixtures.jdkCrc32(data), crc.compute(form), form::toString);
        long start = crc.compute(form.asSlice(0, size / 3).asReadOnly());
        assertEquals(
            Fixtures.jdkCrc32(data), crc.update(start, form.asSlice(size / 3)), form::toString);
        assertEquals(-1, form.mismatch(MemorySegment.ofArray(Fixtures.randomBytes(size))));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("backendsAndSizes")
  void arraysAndBuffers(Crc crc, int size, @TempDir Path folder) throws IOException {
    byte[] data = Fixtures.randomBytes(size + 9);
    long head = Fixtures.jdkCrc32(data, 0, 5);
    assertEquals(Fixtures.jdkCrc32(data), crc.compute(data));
    assertEquals(
        Fixtures.jdkCrc32(data), crc.update(head, Arrays.copyOfRange(data, 5, data.length)));
    assertEquals(Fixtures.jdkCrc32(data, 5, size), crc.compute(data, 5, size));
    try (Arena arena = Arena.ofConfined();
        FileChannel file = FileChannel.open(Files.write(folder.resolve("data"), data))) {
      for (ByteBuffer whole :
          List.of(
              ByteBuffer.wrap(data),
              ByteBuffer.allocateDirect(data.length).put(0, data),
              file.map(FileChannel.MapMode.READ_ONLY, 0, data.length, arena).asByteBuffer())) {
        for (ByteBuffer form : List.of(whole, whole.asReadOnlyBuffer())) {
          ByteBuffer part = form.slice(2, size + 6).position(3).limit(3 + size);
          assertEquals(Fixtures.jdkCrc32(data, 5, size), crc.compute(part), part::toString);
          assertEquals(
              Fixtures.jdkCrc32(data, 0, 5 + size), crc.update(head, part), part::toString);
          assertEquals(List.of(3, 3 + size), List.of(part.position(), part.limit()));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("io.github.chorba.Fixtures#crc32OnEachBackend")
  void checksumFollowsItsContract(Crc crc) {
    byte[] data = Fixtures.randomBytes(500);
    CrcChecksum running = crc.newChecksum(Fixtures.jdkCrc32(data, 0, 100));
    running.update(data[100] | 0x7F00);
    running.update(data, 101, 99);
    CrcChecksum copy = running.copy();
    ByteBuffer buffer = ByteBuffer.allocateDirect(100).put(0, data, 200, 100);
    running.update(buffer);
    running.update(MemorySegment.ofArray(data).asSlice(300));
    assertFalse(buffer.hasRemaining());
    assertEquals(Fixtures.jdkCrc32(data), running.getValue());
    assertEquals(Fixtures.jdkCrc32(data, 0, 200), copy.getValue());
    running.reset();
    running.update(data);
    assertEquals(Fixtures.jdkCrc32(data), running.getValue());
  }

  @Test
  void oneCallOverMoreThan4GiB(@TempDir Path folder) throws IOException {
    List<String> row = Fixtures.rows("vectors.tsv").getLast();
    long size = Long.parseLong(row.get(2));
    assertTrue(size > 1L << 32 && row.get(1).equals("zeros"));
    Path sparse = folder.resolve("zeros");
    try (RandomAccessFile file = new RandomAccessFile(sparse.toFile(), "rw");
        Arena arena = Arena.ofConfined()) {
      file.setLength(size);
      MemorySegment zeros = file.getChannel().map(FileChannel.MapMode.READ_ONLY, 0, size, arena);
      for (Crc crc : Fixtures.onEachBackend(Crc.CRC32)) {
        assertEquals(Fixtures.hex(row.get(4)), crc.update(Fixtures.hex(row.get(3)), zeros));
      }
    }
    assertEquals(
        Fixtures.hex(row.get(4)),
        Crc.CRC32.combine(Fixtures.hex(row.get(3)), Crc.CRC32.compute(sparse), size));
  }
}
