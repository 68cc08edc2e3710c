package io.github.chorba;

import io.github.chorba.engine.Chunks;
import io.github.chorba.engine.Engine;
import io.github.chorba.engine.Engines;
import io.github.chorba.engine.FileReading;
import io.github.chorba.engine.Parallel;
import io.github.chorba.model.Catalogue;
import io.github.chorba.model.CrcText;
import io.github.chorba.model.Model;
import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One CRC algorithm. It is immutable and thread-safe, and costs nothing until it is used.
 *
 * <p>Every {@code long crc} is a finished CRC, zero-extended, so {@code update(compute(a), b)} is
 * the CRC of {@code a} followed by {@code b}, as in zlib. A value wider than the model is an {@link
 * IllegalArgumentException}: widen a stored {@code int} with {@link Integer#toUnsignedLong}. A null
 * argument, a bad range, a closed arena and another thread's confined arena throw as they do in the
 * JDK.
 *
 * <p>If a file is truncated while a segment or buffer that maps it is being read, the native
 * backend crashes the JVM, as {@code java.util.zip} does. {@link #compute(Path)} and {@link
 * Backend#JAVA} are safe from that.
 */
public final class Crc {
  /** CRC-32/ISO-HDLC, as in {@link java.util.zip.CRC32}, zlib, gzip and zip. */
  public static final Crc CRC32 = allOnes(32, Model.CRC32_GENERATOR);

  /** CRC-32/ISCSI, as in {@link java.util.zip.CRC32C}. */
  public static final Crc CRC32C = allOnes(32, Model.CRC32C_GENERATOR);

  /** CRC-64/NVME, as in S3's {@code CRC64NVME}. */
  public static final Crc CRC64_NVME = allOnes(64, 0xAD93D23594C93659L);

  private static final Map<String, Crc> CATALOGUED =
      new ConcurrentHashMap<>(
          Map.of("CRC-32/ISO-HDLC", CRC32, "CRC-32/ISCSI", CRC32C, "CRC-64/NVME", CRC64_NVME));

  private final Model model;
  private final Engines engines;
  // Racy, which is safe: an engine's fields are final.
  private @Nullable Engine engine;

  private Crc(Engines engines, @Nullable Engine engine) {
    this.model = engines.model();
    this.engines = engines;
    this.engine = engine;
  }

  private static Crc allOnes(int width, long polynomial) {
    long ones = -1L >>> (Long.SIZE - width);
    return create(new CrcParameters(width, polynomial, ones, true, true, ones));
  }

  private static Crc create(CrcParameters parameters) {
    return new Crc(new Engines(new Model(parameters)), null);
  }

  /**
   * Looks a model up in the CRC RevEng catalogue, ignoring case and punctuation.
   *
   * @param name a name or alias, such as {@code "CRC-32/BZIP2"} or {@code "crc32c"}
   * @return that CRC
   * @throws IllegalArgumentException if the name is unknown; the message suggests near ones
   */
  public static Crc named(String name) {
    return shared(Catalogue.named(name));
  }

  /**
   * Makes any CRC. Keep the result: one outside the catalogue builds its tables anew.
   *
   * @param parameters its definition
   * @return that CRC
   */
  public static Crc of(CrcParameters parameters) {
    Catalogue.Entry entry =
        Catalogue.withParameters(Objects.requireNonNull(parameters, "parameters"));
    return entry == null ? create(parameters) : shared(entry);
  }

  private static Crc shared(Catalogue.Entry entry) {
    Crc known = CATALOGUED.get(entry.name());
    return known != null
        ? known
        : CATALOGUED.computeIfAbsent(entry.name(), name -> create(entry.parameters()));
  }

  /** {@return the name of every model in the catalogue} */
  public static List<String> names() {
    return Catalogue.names();
  }

  /** {@return this CRC's name in the catalogue, or else its parameters as text} */
  public String name() {
    Catalogue.Entry entry = Catalogue.withParameters(parameters());
    return entry == null ? parameters().toString() : entry.name();
  }

  /** {@return the other names that {@link #named} knows this CRC by} */
  public List<String> aliases() {
    Catalogue.Entry entry = Catalogue.withParameters(parameters());
    return entry == null ? List.of() : entry.aliases();
  }

  /** {@return this CRC's definition} */
  public CrcParameters parameters() {
    return model.parameters();
  }

  /** {@return the CRC of a native, heap or mapped segment} */
  public long compute(MemorySegment data) {
    return model.toCrc(advance(model.initialState(), data));
  }

  /** {@return the CRC of an array} */
  public long compute(byte[] data) {
    return compute(data, 0, data.length);
  }

  /** {@return the CRC of part of an array} */
  public long compute(byte[] data, int offset, int length) {
    return model.toCrc(advance(model.initialState(), data, offset, length));
  }

  /** {@return the CRC of a buffer's remaining bytes} Its position does not move. */
  public long compute(ByteBuffer data) {
    return model.toCrc(advance(model.initialState(), data));
  }

  /**
   * {@return the CRC of a large segment, computed in parts on the executor and the calling thread}
   * The calling thread does whatever the executor has not begun, so a busy executor delays nothing.
   * It does all of a segment that is small or confined to it.
   */
  public long compute(MemorySegment data, Executor executor) {
    return model.toCrc(
        Parallel.advance(model, engine(), data, Objects.requireNonNull(executor, "executor")));
  }

  /**
   * {@return the CRC of a file, pipe or device, read to its end in constant memory} A large regular
   * file is read on several threads. If it shrinks meanwhile, the result covers the bytes up to the
   * first that could no longer be read.
   *
   * @throws IOException if it cannot be read
   */
  public long compute(Path file) throws IOException {
    return computeWithLength(file, FileReading.NO_PROGRESS).crc();
  }

  /**
   * {@return the CRC of the rest of a stream, read in constant memory} The stream stays open.
   *
   * @throws IOException if it cannot be read
   */
  public long compute(InputStream in) throws IOException {
    return computeWithLength(in, FileReading.NO_PROGRESS).crc();
  }

  /**
   * As {@link #compute(Path)}.
   *
   * @param file what to read
   * @param progress is given the size of each read, possibly from several threads at once
   * @return the CRC, and the number of bytes that it covers
   * @throws IOException if the file cannot be read
   */
  public CrcAndLength computeWithLength(Path file, LongConsumer progress) throws IOException {
    return new FileReading(model, engine(), progress).read(file);
  }

  /**
   * As {@link #compute(InputStream)}.
   *
   * @param in what to read
   * @param progress is given the size of each read
   * @return the CRC, and the number of bytes that it covers
   * @throws IOException if the stream cannot be read
   */
  public CrcAndLength computeWithLength(InputStream in, LongConsumer progress) throws IOException {
    return new FileReading(model, engine(), progress).read(in);
  }

  /** {@return the CRC of the bytes behind {@code crc}, followed by a segment} */
  public long update(long crc, MemorySegment data) {
    return model.toCrc(advance(model.toState(crc), data));
  }

  /** {@return the CRC of the bytes behind {@code crc}, followed by an array} */
  public long update(long crc, byte[] data) {
    return update(crc, data, 0, data.length);
  }

  /** {@return the CRC of the bytes behind {@code crc}, followed by part of an array} */
  public long update(long crc, byte[] data, int offset, int length) {
    return model.toCrc(advance(model.toState(crc), data, offset, length));
  }

  /**
   * {@return the CRC of the bytes behind {@code crc}, followed by a buffer's remaining bytes} Its
   * position does not move.
   */
  public long update(long crc, ByteBuffer data) {
    return model.toCrc(advance(model.toState(crc), data));
  }

  /**
   * Joins two CRCs without their data, in time logarithmic in the length.
   *
   * @param first the CRC of the first part
   * @param second the CRC of the second part
   * @param secondLength the second part's length in bytes
   * @return the CRC of the first part followed by the second
   */
  public long combine(long first, long second, long secondLength) {
    if (secondLength < 0) {
      throw new IllegalArgumentException("secondLength is negative: " + secondLength);
    }
    return model.toCrc(model.join(model.toState(first), model.toState(second), secondLength));
  }

  /** {@return the CRC of each {@code chunkSize} bytes of a segment} The last may cover fewer. */
  public long[] computeChunks(MemorySegment data, int chunkSize) {
    long[] crcs = new long[Chunks.count(data, chunkSize)];
    computeChunks(data, chunkSize, crcs);
    return crcs;
  }

  /**
   * As {@link #computeChunks(MemorySegment, int)}, without allocating.
   *
   * @param data the bytes
   * @param chunkSize the length of every chunk but the last
   * @param crcs receives the results from index 0, and must have room for them
   * @return the number of chunks
   */
  public int computeChunks(MemorySegment data, int chunkSize, long[] crcs) {
    return Chunks.compute(model, engine(), data, chunkSize, crcs);
  }

  /**
   * Checks each chunk of a segment.
   *
   * @param data the bytes
   * @param chunkSize the length of every chunk but the last
   * @param expected exactly one CRC for each chunk
   * @return the index of the first bad chunk, or -1 if all are good
   */
  public int verifyChunks(MemorySegment data, int chunkSize, long[] expected) {
    return Chunks.firstMismatch(model, engine(), data, chunkSize, expected);
  }

  /** {@return a running checksum of no bytes} */
  public CrcChecksum newChecksum() {
    return new CrcChecksum(this, model, model.initialState());
  }

  /** {@return a running checksum that resumes from a stored CRC} */
  public CrcChecksum newChecksum(long crc) {
    return new CrcChecksum(this, model, model.toState(crc));
  }

  /** {@return a CRC in lower-case hexadecimal, padded to the model's width} */
  public String toHex(long crc) {
    return CrcText.toHex(model, crc);
  }

  /** {@return a CRC's big-endian bytes in base64, as in S3's checksum headers} */
  public String toBase64(long crc) {
    return CrcText.toBase64(model, crc);
  }

  /**
   * {@return the CRC that {@link #toBase64} writes as this text}
   *
   * @throws IllegalArgumentException if there is none
   */
  public long fromBase64(String text) {
    return CrcText.fromBase64(model, text);
  }

  /**
   * {@return the same CRC on that backend alone}
   *
   * @throws IllegalStateException with the cause, if the backend is unavailable
   */
  public Crc using(Backend backend) {
    return new Crc(engines, engines.on(Objects.requireNonNull(backend, "backend")));
  }

  /**
   * {@return what was chosen for this CRC, and why} By default the native library loads in the
   * background once there is enough work for it; this call loads it at once and waits.
   */
  public CrcInfo info() {
    return engine().info();
  }

  /** {@return the kernels that can run this CRC here, of both backends} */
  public List<Kernel> kernels() {
    return engines.kernels();
  }

  /** {@return the kernels that can run this CRC here by overwriting their input} */
  public List<DestructiveKernel> destructiveKernels() {
    return engines.destructiveKernels();
  }

  @Override
  public String toString() {
    return name();
  }

  long advance(long state, MemorySegment data) {
    Engine settled = engine;
    return settled != null
        ? settled.advanceSegment(state, data)
        : unsettled(state, data, 0, data.byteSize());
  }

  long advance(long state, byte[] data, int offset, int length) {
    if ((offset | length) < 0 || length > data.length - offset) {
      throw outOfBounds(data, offset, length);
    }
    Engine settled = engine;
    return settled != null
        ? settled.advanceArray(state, data, offset, length)
        : unsettled(state, data, offset, length);
  }

  long advance(long state, ByteBuffer data) {
    if (data.hasArray()) {
      return advance(state, data.array(), data.arrayOffset() + data.position(), data.remaining());
    }
    Engine settled = engine;
    return settled != null
        ? settled.advanceBuffer(state, data)
        : unsettled(state, data, 0, data.remaining());
  }

  long advanceByte(long state, int b) {
    return engines.advanceByte(state, b);
  }

  /** The subclass that {@code Checksum.update} specifies. */
  private static ArrayIndexOutOfBoundsException outOfBounds(byte[] data, int offset, int length) {
    return new ArrayIndexOutOfBoundsException(
        "offset " + offset + " and length " + length + " do not fit an array of " + data.length);
  }

  /** A call site apart, so that the JIT sees only the final engine at the hot ones. */
  private long unsettled(long state, Object source, long offset, long length) {
    return engine().advance(state, source, offset, length);
  }

  private Engine engine() {
    Engine chosen = engine;
    if (chosen == null) {
      chosen = engines.settled();
      if (chosen == null) {
        return engines.byDefault();
      }
      engine = chosen;
    }
    return chosen;
  }
}
