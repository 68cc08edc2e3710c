package io.github.chorba.benchmarks;

import io.github.chorba.Crc;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.BenchmarkParams;

/** The CRC of an index file that is already mapped and cached. */
public class LuceneBenchmark extends SystemBenchmark {
  private static final String NAME = "file";
  private static final Crc GUARDED = Crc.CRC32.guardingMappedFiles();

  private @Nullable Path folder;
  private @Nullable IndexInput file;
  private Arena arena = Arena.global();
  private MemorySegment covered = MemorySegment.NULL;

  @Setup
  public void prepare(BenchmarkParams params) throws Throwable {
    byte[] bytes = input();
    Path made = Files.createTempDirectory("chorba-lucene");
    folder = made;
    try (Directory index = new MMapDirectory(made)) {
      try (IndexOutput out = index.createOutput(NAME, IOContext.DEFAULT)) {
        out.writeBytes(bytes, bytes.length - CodecUtil.footerLength());
        CodecUtil.writeFooter(out);
      }
      file = index.openInput(NAME, IOContext.DEFAULT);
    }
    arena = Arena.ofShared();
    try (FileChannel channel = FileChannel.open(made.resolve(NAME))) {
      covered = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size() - Long.BYTES, arena);
    }
    boolean guarded = Checked.methodOf(params).endsWith("Guarded");
    Checked.once(params, this::ownCheck, guarded ? this::chorbaGuarded : this::chorbaCheck);
  }

  @TearDown
  public void delete() throws IOException {
    arena.close();
    Objects.requireNonNull(file).close();
    IOUtils.rm(Objects.requireNonNull(folder));
  }

  @Benchmark
  public long ownCheck() throws IOException {
    return CodecUtil.checksumEntireFile(Objects.requireNonNull(file));
  }

  @Benchmark
  public long chorbaCheck() {
    return Crc.CRC32.compute(covered);
  }

  @Benchmark
  public long chorbaGuarded() {
    return GUARDED.compute(covered);
  }
}
