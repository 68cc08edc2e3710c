package io.github.chorba;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One contract for every kernel of both backends. */
class KernelContractTest {
  private interface Update {
    long apply(long crc, MemorySegment data);
  }

  private record Subject(String name, Update update) {}

  private static List<Subject> subjects(Crc crc) {
    List<Subject> subjects = new ArrayList<>();
    for (Crc chosen : Fixtures.onEachBackend(crc)) {
      subjects.add(new Subject("default " + chosen.info().backend(), chosen::update));
    }
    crc.kernels()
        .forEach(
            kernel ->
                subjects.add(
                    new Subject(
                        kernel.toString(),
                        (start, data) -> kernel.update(start, data.asReadOnly()))));
    for (DestructiveKernel kernel : crc.destructiveKernels()) {
      subjects.add(
          new Subject(
              kernel + " destructive",
              (start, data) ->
                  kernel.consume(
                      start, MemorySegment.ofArray(data.toArray(ValueLayout.JAVA_BYTE)))));
    }
    return subjects;
  }

  static Stream<List<String>> vectors() {
    return Fixtures.rows("vectors.tsv").stream()
        .filter(row -> Long.parseLong(row.get(2)) < (Fixtures.QUICK ? 300_000 : 1 << 30));
  }

  @ParameterizedTest
  @MethodSource
  void vectors(List<String> row) {
    String recipe = row.get(1);
    byte[] data = new byte[Integer.parseInt(row.get(2))];
    if (recipe.startsWith("text:")) {
      data = recipe.substring(5).getBytes(US_ASCII);
    } else if (recipe.equals("random:" + data.length)) {
      data = Fixtures.randomBytes(data.length);
    } else if (recipe.equals("ones")) {
      Arrays.fill(data, (byte) -1);
    }
    for (Subject subject : subjects(Crc.named(row.getFirst()))) {
      assertEquals(
          Fixtures.hex(row.get(4)),
          subject.update().apply(Fixtures.hex(row.get(3)), MemorySegment.ofArray(data)),
          subject.name());
    }
  }

  /** The oracle's CRC of every prefix gives each slice a start value and its expected result. */
  private static final class Message {
    final MemorySegment heap;
    final MemorySegment offHeap;
    final long[] prefix;
    final Random random = new Random(1952);

    Message(Crc crc, int size) {
      byte[] bytes = Fixtures.randomBytes(size);
      heap = MemorySegment.ofArray(bytes);
      offHeap = Arena.ofAuto().allocate(size, 64).copyFrom(heap);
      Checksum oracle =
          crc.equals(Crc.CRC32)
              ? new CRC32()
              : crc.equals(Crc.CRC32C) ? new CRC32C() : new ShiftRegister(crc.parameters());
      prefix = new long[size + 1];
      for (int i = 0; i <= size; i++) {
        prefix[i] = oracle.getValue();
        oracle.update(bytes[i % size]);
      }
    }

    void check(Subject subject, int from, int length) {
      MemorySegment slice = (random.nextBoolean() ? heap : offHeap).asSlice(from, length);
      assertEquals(
          prefix[from + length],
          subject.update().apply(prefix[from], slice),
          () -> subject.name() + ": " + length + " bytes at " + from);
    }

    void checkAround(Subject subject, int length) {
      int[] steps = Fixtures.QUICK ? new int[] {-1, 8} : new int[] {-8, -1, 0, 1, 7, 8, 9};
      for (int step : steps) {
        if (length + step >= 0 && length + step + 64 < heap.byteSize()) {
          check(subject, random.nextInt(64), length + step);
        }
      }
    }
  }

  /** The bytes that a kernel leaves to another, which the Chorba kernels carry in their names. */
  private static int windowOf(Subject subject) {
    Matcher bytes = Pattern.compile("chorba_(\\d+)").matcher(subject.name());
    return bytes.find()
        ? Integer.parseInt(bytes.group(1))
        : subject.name().contains("generator") ? 256 : 2048;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "crc32",
        "crc32c",
        "crc64nvme",
        "CRC-32/BZIP2",
        "xfer",
        "CRC-64/XZ",
        "CRC-64/WE",
        "CRC-64/GO-ISO",
        "CRC-12/UMTS"
      })
  void sweeps(String name) {
    Crc crc = Crc.named(name);
    List<Subject> subjects = subjects(crc);
    int widest = subjects.stream().mapToInt(KernelContractTest::windowOf).max().orElseThrow();
    int multiples = Fixtures.QUICK ? 1 : 3;
    Message message = new Message(crc, multiples * widest + 700_000);
    for (Subject subject : subjects) {
      int window = windowOf(subject);
      for (int length = 0;
          length <= (Fixtures.QUICK ? 200 : Math.min(8000, 2 * window + 600));
          length++) {
        message.check(subject, message.random.nextInt(64), length);
      }
      for (int multiple = 1; multiple <= multiples; multiple++) {
        message.checkAround(subject, multiple * window);
        // The twin refills its window after this many bytes.
        message.checkAround(subject, window + multiple * 3072 * 8);
      }
      for (int alignment = 0; alignment < 64; alignment += Fixtures.QUICK ? 21 : 1) {
        message.check(subject, alignment, window < 20_000 ? window + 17_000 : 1000);
      }
      // A heap input goes to C in slices of these sizes.
      message.checkAround(subject, 64 << 10);
      message.check(subject, 1, (int) message.heap.byteSize() - 1);
      message.check(subject, 0, (512 << 10) + 1);
    }
    for (Crc chosen : Fixtures.onEachBackend(crc)) {
      chosen
          .info()
          .tiers()
          .forEach(
              tier ->
                  message.checkAround(
                      new Subject("default", chosen::update), (int) tier.fromLength()));
    }
  }

  @Test
  void customModelsOfEveryWidth() {
    Random random = new Random(1952);
    byte[] data = Fixtures.randomBytes(3000);
    for (int i = 0; i < 256; i += Fixtures.QUICK ? 7 : 1) {
      int unused = 63 - i / 4;
      long polynomial = (random.nextLong() >>> unused) | (1L << random.nextInt(64 - unused));
      CrcParameters model =
          new CrcParameters(
              64 - unused,
              polynomial,
              random.nextLong() >>> unused,
              i % 2 == 0,
              i % 4 < 2,
              random.nextLong() >>> unused);
      int split = random.nextInt(data.length);
      long first = ShiftRegister.crcOf(model, data, 0, split);
      long whole = ShiftRegister.crcOf(model, data, 0, data.length);
      Crc crc = Crc.of(model);
      assertEquals(first, crc.compute(data, 0, split), model::toString);
      assertEquals(
          whole,
          crc.combine(
              first,
              ShiftRegister.crcOf(model, data, split, data.length - split),
              data.length - split));
      for (Subject subject : subjects(crc)) {
        assertEquals(
            whole,
            subject.update().apply(first, MemorySegment.ofArray(data).asSlice(split)),
            () -> model + " on " + subject.name());
      }
    }
  }

  @Test
  void bothBackendsHaveEveryPortableKernelOfThePaper() {
    List<String> destructive = List.of("chorba_46952", "chorba_118960", "chorba_733112");
    List<String> reading = new ArrayList<>(destructive);
    reading.addAll(
        List.of(
            "bitwise",
            "sarwate",
            "slicing_4",
            "slicing_8",
            "braiding",
            "chorba_small",
            "chorba_352",
            "generator_64_bits",
            "generator_64_bits_unrolled_8",
            "generator_64_bits_unrolled_32"));
    for (Crc crc : Fixtures.onEachBackend(Crc.CRC32)) {
      Backend backend = crc.info().backend();
      assertTrue(
          crc.kernels().stream()
              .filter(k -> k.backend() == backend)
              .map(Kernel::name)
              .toList()
              .containsAll(reading));
      assertTrue(
          crc.destructiveKernels().stream()
              .filter(k -> k.backend() == backend)
              .map(DestructiveKernel::name)
              .toList()
              .containsAll(destructive));
    }
  }

  @Test
  void destructiveKernelsWorkInPlaceAndRefuseReadOnlyMemory() {
    byte[] data = Fixtures.randomBytes(800_000);
    for (DestructiveKernel kernel : Crc.CRC32.destructiveKernels()) {
      MemorySegment scratch = Arena.ofAuto().allocateFrom(ValueLayout.JAVA_BYTE, data);
      assertThrows(IllegalArgumentException.class, () -> kernel.consume(0, scratch.asReadOnly()));
      assertEquals(
          -1, scratch.mismatch(MemorySegment.ofArray(data)), kernel + " wrote before it refused");
      assertEquals(Fixtures.jdkCrc32(data), kernel.consume(0, scratch), kernel::toString);
      assertNotEquals(
          -1,
          scratch.asSlice(799_000).mismatch(MemorySegment.ofArray(data).asSlice(799_000)),
          kernel::toString);
    }
  }

  /**
   * An emulated run names a kernel of its CPU, to show that it tested the binary that it meant to.
   */
  @Test
  void theNativeBackendIsTested() {
    Fixtures.require(
        Crc.CRC32.info().backend() == Backend.NATIVE,
        "the native library " + Crc.CRC32.info().fallbackReason());
    String expected = System.getProperty("chorba.expected.kernel", "chorba_small");
    assertTrue(
        Crc.CRC32.kernels().stream()
            .anyMatch(k -> k.backend() == Backend.NATIVE && k.name().equals(expected)),
        expected);
  }
}
