package io.github.chorba.deployment;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import io.github.chorba.Backend;
import io.github.chorba.Crc;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A program that gives every call a mapping whose file has shrunk, and expects each to throw. */
public final class Truncation {
  private static final int KEPT = 64 << 10;
  private static final int SIZE = 5 << 20;
  private static final int WARM_UP_CALLS = 20_000;
  private static final MemorySegment SPARE = Arena.global().allocate(SIZE);

  private Truncation() {}

  public static void main(String[] args) throws IOException {
    try (Arena arena = Arena.ofShared();
        FileChannel channel =
            FileChannel.open(Files.createTempFile("mapped", null), READ, WRITE, DELETE_ON_CLOSE)) {
      MemorySegment mapped = channel.map(FileChannel.MapMode.READ_WRITE, 0, SIZE, arena);
      ByteBuffer classic = channel.map(FileChannel.MapMode.READ_ONLY, 0, SIZE);
      channel.truncate(KEPT);
      for (Crc crc : List.of(Crc.CRC32, Crc.CRC32C, Crc.CRC64_NVME)) {
        switch (args[0]) {
          case "guarded" -> {
            // Before the library has loaded, and after.
            tryAll(crc.guardingMappedFiles(), mapped, classic, true);
            crc.info();
            tryAll(crc.guardingMappedFiles(), mapped, classic, true);
            tryAll(crc.guardingMappedFiles().using(Backend.JAVA), mapped, classic, true);
          }
          case "twin" -> tryAll(crc.using(Backend.JAVA), mapped, classic, false);
          default -> {
            if (crc.info().backend() != Backend.JAVA) {
              throw new AssertionError(crc.info());
            }
            tryAll(crc, mapped, classic, false);
          }
        }
      }
      if (args[0].equals("guarded")) {
        tryCompiled(Crc.CRC32C.guardingMappedFiles(), mapped);
      }
    }
    System.out.print("done");
  }

  private static void tryAll(Crc crc, MemorySegment mapped, ByteBuffer classic, boolean guarded) {
    List<MemorySegment> inputs =
        new ArrayList<>(List.of(mapped, mapped.asSlice(KEPT - 20, 40), mapped.asSlice(KEPT, 8)));
    List<Consumer<MemorySegment>> calls = calls(crc);
    if (guarded) {
      inputs.add(byAddress(mapped));
    }
    for (int call = 0; call < calls.size(); call++) {
      for (MemorySegment input : inputs) {
        expectFault(crc + ", call " + call + ", " + input, calls.get(call), input, guarded);
      }
    }
    expectFault("a classic mapping", _ -> crc.compute(classic), mapped, guarded);
    expectFault("its range", _ -> crc.compute(classic, KEPT, 32), mapped, guarded);
    if (guarded) {
      MemorySegment edge = mapped.asSlice(KEPT - 20, 40);
      crc.kernels().forEach(k -> expectFault(k, data -> k.update(0, data), edge, true));
      crc.destructiveKernels().forEach(k -> expectFault(k, data -> k.consume(0, data), edge, true));
    }
    if (crc.compute(mapped.asSlice(0, KEPT)) != crc.compute(new byte[KEPT])) {
      throw new AssertionError("a wrong CRC after a fault");
    }
  }

  /** The JVM cannot tell that this is a mapping. Without native access, there is no such thing. */
  @SuppressWarnings("restricted")
  private static MemorySegment byAddress(MemorySegment mapped) {
    try {
      return MemorySegment.ofAddress(mapped.address()).reinterpret(SIZE);
    } catch (IllegalCallerException denied) {
      return mapped;
    }
  }

  private static List<Consumer<MemorySegment>> calls(Crc crc) {
    int sumSize = crc.parameters().width() / Byte.SIZE;
    return List.of(
        crc::compute,
        data -> crc.update(1, data),
        data -> crc.update(1, data, 1, data.byteSize() - 1),
        data -> crc.compute(data, task -> new Thread(task).start()),
        data -> crc.compute(data.asByteBuffer()),
        data -> crc.update(1, data.asByteBuffer().asReadOnlyBuffer()),
        data -> crc.update(1, data.asByteBuffer().position(2), 1, (int) data.byteSize() - 1),
        data -> crc.compute(List.of(data.asByteBuffer())),
        data -> crc.update(1, new ByteBuffer[] {data.asByteBuffer()}),
        data -> crc.newChecksum().update(data),
        data -> crc.newChecksum().update(data.asByteBuffer()),
        data -> crc.patch(1, data, spare(data), 1),
        data -> crc.copy(1, data, SPARE),
        data -> crc.copy(1, spare(data), data),
        data -> crc.computeChunks(data, 512),
        data -> crc.verifyChunks(data, SIZE, new long[1]),
        data -> crc.computeChunks(data, 512, SPARE, BIG_ENDIAN),
        data -> crc.verifyChunks(data, SIZE, SPARE, BIG_ENDIAN),
        // Here it is the sums that have gone.
        data -> crc.computeChunks(SPARE.asSlice(0, 1), 1, lastSum(data, sumSize), BIG_ENDIAN),
        data -> crc.verifyChunks(SPARE.asSlice(0, 1), 1, lastSum(data, sumSize), BIG_ENDIAN));
  }

  private static MemorySegment spare(MemorySegment like) {
    return SPARE.asSlice(0, like.byteSize());
  }

  private static MemorySegment lastSum(MemorySegment data, int size) {
    return data.asSlice(data.byteSize() - size);
  }

  /** Compiled code is where the JVM is slowest to deliver the error. */
  private static void tryCompiled(Crc crc, MemorySegment mapped) {
    MemorySegment good = mapped.asSlice(0, 40);
    MemorySegment gone = mapped.asSlice(KEPT, 40);
    Consumer<MemorySegment> call = crc::compute;
    for (int round = 0; round < 20; round++) {
      for (int i = 0; i < WARM_UP_CALLS; i++) {
        call.accept(good);
      }
      expectFault("compiled code", call, gone, true);
    }
  }

  private static void expectFault(
      Object what, Consumer<MemorySegment> call, MemorySegment input, boolean promptly) {
    boolean returned = false;
    try {
      call.accept(input);
      returned = true;
      // A call into the JVM delivers an error that is still on its way.
      Thread.currentThread().getStackTrace();
    } catch (InternalError expected) {
      if (returned && promptly) {
        throw new AssertionError(what + " returned before it threw", expected);
      }
      return;
    }
    throw new AssertionError(what + " did not throw");
  }
}
