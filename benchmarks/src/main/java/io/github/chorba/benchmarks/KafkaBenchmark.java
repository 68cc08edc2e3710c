package io.github.chorba.benchmarks;

import io.github.chorba.Crc;
import java.nio.ByteBuffer;
import org.apache.kafka.common.compress.Compression;
import org.apache.kafka.common.record.TimestampType;
import org.apache.kafka.common.record.internal.MemoryRecords;
import org.apache.kafka.common.record.internal.MutableRecordBatch;
import org.apache.kafka.common.record.internal.SimpleRecord;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.BenchmarkParams;

/** Checking a record batch, and giving it a new timestamp. */
public class KafkaBenchmark extends SystemBenchmark {
  private static final int CRC = 17;
  private static final int ATTRIBUTES = 21;
  private static final int MAX_TIMESTAMP = 35;
  private static final int EDITED = MAX_TIMESTAMP + Long.BYTES - ATTRIBUTES;
  private static final int LOG_APPEND_TIME = 0x08;

  private final byte[] before = new byte[EDITED];
  private final byte[] after = new byte[EDITED];
  private MemoryRecords records = recordsOf(new byte[0]);
  private ByteBuffer buffer = records.buffer();
  private MutableRecordBatch batch = records.batches().iterator().next();
  private long now;

  private static MemoryRecords recordsOf(byte[] value) {
    return MemoryRecords.withRecords(Compression.NONE, new SimpleRecord(0, value));
  }

  @Setup
  public void prepare(BenchmarkParams params) throws Throwable {
    records = recordsOf(input());
    buffer = records.buffer();
    batch = records.batches().iterator().next();
    chorbaStamp();
    batch.ensureValid();
    ownStamp();
    Checked.once(params, () -> 1, () -> chorbaCheck() ? 1 : 0);
  }

  @Benchmark
  public boolean ownCheck() {
    return batch.isValid();
  }

  @Benchmark
  public boolean chorbaCheck() {
    return (int) Crc.CRC32C.compute(buffer, ATTRIBUTES, buffer.limit() - ATTRIBUTES)
        == buffer.getInt(CRC);
  }

  @Benchmark
  public void ownStamp() {
    batch.setMaxTimestamp(TimestampType.LOG_APPEND_TIME, ++now);
  }

  @Benchmark
  public void chorbaStamp() {
    buffer.get(ATTRIBUTES, before);
    buffer.putShort(ATTRIBUTES, (short) (buffer.getShort(ATTRIBUTES) | LOG_APPEND_TIME));
    buffer.putLong(MAX_TIMESTAMP, ++now).get(ATTRIBUTES, after);
    long rest = (long) buffer.limit() - ATTRIBUTES - EDITED;
    buffer.putInt(
        CRC,
        (int) Crc.CRC32C.patch(Integer.toUnsignedLong(buffer.getInt(CRC)), before, after, rest));
  }
}
