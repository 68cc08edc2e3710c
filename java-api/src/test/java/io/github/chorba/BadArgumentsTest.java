package io.github.chorba;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadArgumentsTest {
  private static final String BACKENDS = "io.github.chorba.Fixtures#crc32OnEachBackend";

  /** Every way in which a segment can be handed to the library. */
  private static List<Consumer<MemorySegment>> segmentCalls(Crc crc) {
    List<Consumer<MemorySegment>> calls = new ArrayList<>();
    calls.add(crc::compute);
    calls.add(data -> crc.update(0, data));
    calls.add(data -> crc.compute(data, Runnable::run));
    calls.add(data -> crc.newChecksum().update(data));
    calls.add(data -> crc.computeChunks(data, 512));
    calls.add(data -> crc.verifyChunks(data, 1 << 30, new long[data.byteSize() == 0 ? 0 : 1]));
    crc.kernels().forEach(kernel -> calls.add(data -> kernel.update(0, data)));
    crc.destructiveKernels().forEach(kernel -> calls.add(data -> kernel.consume(0, data)));
    return calls;
  }

  @ParameterizedTest
  @MethodSource(BACKENDS)
  void nulls(Crc crc) {
    segmentCalls(crc)
        .forEach(call -> assertThrows(NullPointerException.class, () -> call.accept(null)));
    List<Executable> calls =
        List.of(
            () -> crc.compute((byte[]) null),
            () -> crc.compute((byte[]) null, 0, 0),
            () -> crc.compute((ByteBuffer) null),
            () -> crc.compute((Path) null),
            () -> crc.compute((InputStream) null),
            () -> crc.compute(MemorySegment.NULL, null),
            () -> crc.computeWithLength(InputStream.nullInputStream(), null),
            () -> crc.computeChunks(MemorySegment.NULL, 1, null),
            () -> crc.using(null),
            () -> Crc.named(null),
            () -> Crc.of(null));
    calls.forEach(call -> assertThrows(NullPointerException.class, call));
  }

  @ParameterizedTest
  @MethodSource(BACKENDS)
  void rangesOutOfBounds(Crc crc) {
    int[][] ranges = {
      {-1, 1},
      {0, -1},
      {0, 11},
      {10, 1},
      {11, 0},
      {1, Integer.MAX_VALUE},
      {Integer.MIN_VALUE, Integer.MIN_VALUE}
    };
    for (int[] range : ranges) {
      assertThrows(
          IndexOutOfBoundsException.class, () -> crc.compute(new byte[10], range[0], range[1]));
      assertThrows(
          IndexOutOfBoundsException.class, () -> crc.update(0, new byte[10], range[0], range[1]));
      assertThrows(
          ArrayIndexOutOfBoundsException.class,
          () -> crc.newChecksum().update(new byte[10], range[0], range[1]));
    }
    assertThrows(IllegalArgumentException.class, () -> crc.combine(0, 0, -1));
  }

  @ParameterizedTest
  @ValueSource(longs = {1L << 32, -1})
  void valuesWiderThanTheModel(long wide) {
    Crc crc = Crc.CRC32;
    MemorySegment data = MemorySegment.ofArray(new byte[1]);
    List<Executable> calls =
        List.of(
            () -> crc.update(wide, data),
            () -> crc.update(wide, new byte[0]),
            () -> crc.update(wide, ByteBuffer.allocate(0)),
            () -> crc.combine(wide, 0, 1),
            () -> crc.combine(0, wide, 1),
            () -> crc.newChecksum(wide),
            () -> crc.toHex(wide),
            () -> crc.toBase64(wide),
            () -> crc.verifyChunks(data, 1, new long[] {wide}),
            () -> crc.kernels().getFirst().update(wide, data),
            () -> crc.destructiveKernels().getFirst().consume(wide, data));
    for (Executable call : calls) {
      assertTrue(
          assertThrows(IllegalArgumentException.class, call)
              .getMessage()
              .contains("wider than 32 bits"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "AAAA", "y/Q5Jg==-3", "AAAAAAAAAAA="})
  void textThatIsNotThisCrcInBase64(String text) {
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> Crc.CRC32.fromBase64(text))
            .getMessage()
            .contains('"' + text + '"'));
  }

  @ParameterizedTest
  @MethodSource(BACKENDS)
  void closedAndForeignArenas(Crc crc) throws Exception {
    for (int size : new int[] {0, 10, 5 << 20}) {
      MemorySegment data;
      ByteBuffer view;
      try (Arena arena = Arena.ofConfined()) {
        data = arena.allocate(size);
        view = data.asByteBuffer();
        CompletableFuture.runAsync(
                () -> expect(WrongThreadException.class, crc, data, view),
                task -> new Thread(task).start())
            .get();
      }
      expect(IllegalStateException.class, crc, data, view);
    }
  }

  private static void expect(
      Class<? extends Exception> failure, Crc crc, MemorySegment data, ByteBuffer view) {
    segmentCalls(crc).forEach(call -> assertThrows(failure, () -> call.accept(data)));
    assertThrows(failure, () -> crc.compute(view));
  }
}
