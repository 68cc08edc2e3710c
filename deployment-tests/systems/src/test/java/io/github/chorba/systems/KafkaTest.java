package io.github.chorba.systems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.apache.kafka.common.compress.Compression;
import org.apache.kafka.common.errors.CorruptRecordException;
import org.apache.kafka.common.record.TimestampType;
import org.apache.kafka.common.record.internal.MemoryRecords;
import org.apache.kafka.common.record.internal.MutableRecordBatch;
import org.apache.kafka.common.record.internal.SimpleRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KafkaTest {
  private static final long NOW = 1_800_000_000_123L;

  @BeforeAll
  static void needsTheLibrary() {
    Samples.requireNative();
  }

  private static ByteBuffer produce(String compression, int records) {
    return MemoryRecords.withRecords(
            Compression.of(compression).build(),
            IntStream.range(0, records)
                .mapToObj(i -> new SimpleRecord(1000L + i, Samples.bytes(100 + i)))
                .toArray(SimpleRecord[]::new))
        .buffer();
  }

  private static MutableRecordBatch batchIn(ByteBuffer buffer) {
    return MemoryRecords.readableRecords(buffer.slice()).batches().iterator().next();
  }

  @ParameterizedTest
  @CsvSource({"none, 1", "none, 1500", "gzip, 40"})
  void kafkaAcceptsAPatchedBatch(String compression, int records) {
    ByteBuffer theirs = produce(compression, records);
    int size = theirs.remaining();
    // In a log, other batches lie on both sides.
    ByteBuffer log = ByteBuffer.allocateDirect(size + 200).position(100).put(100, theirs, 0, size);

    KafkaBatches.setLogAppendTime(log, NOW);

    MutableRecordBatch patched = batchIn(log);
    patched.ensureValid();
    assertEquals(NOW, patched.maxTimestamp());
    batchIn(theirs).setMaxTimestamp(TimestampType.LOG_APPEND_TIME, NOW);
    assertEquals(theirs, log.slice(100, size));
  }

  @Test
  void aDamagedBatchStaysInvalid() {
    ByteBuffer batch = produce("none", 10);
    batch.put(500, (byte) (batch.get(500) ^ 1));
    KafkaBatches.setLogAppendTime(batch, NOW);
    assertThrows(CorruptRecordException.class, batchIn(batch)::ensureValid);
  }
}
