package io.github.chorba.systems;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.aeron.ExclusivePublication;
import io.aeron.FragmentAssembler;
import io.aeron.Subscription;
import io.aeron.archive.Archive;
import io.aeron.archive.ArchiveThreadingMode;
import io.aeron.archive.ArchivingMediaDriver;
import io.aeron.archive.client.AeronArchive;
import io.aeron.archive.status.RecordingPos;
import io.aeron.driver.MediaDriver;
import io.aeron.driver.ThreadingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.agrona.concurrent.UnsafeBuffer;
import org.agrona.concurrent.status.CountersReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Every channel is shared memory, so no socket is bound. */
@Timeout(120)
class AeronTest {
  private static final String IPC = "aeron:ipc?term-length=1m";
  private static final int RECORDED_STREAM = 1001;
  private static final int REPLAYED_STREAM = 1002;

  /** From one byte to messages of several frames. */
  private static final List<byte[]> MESSAGES =
      IntStream.range(0, 100).mapToObj(i -> Samples.bytes(1 + i * i)).toList();

  @TempDir Path folder;
  private final List<Throwable> errors = new CopyOnWriteArrayList<>();

  @Test
  void aeronsOwnChecksumAcceptsWhatOursRecorded() throws Exception {
    List<byte[]> replayed = recordAndReplay("CRC-32C");
    assertEquals(List.of(), errors);
    assertArrayEquals(MESSAGES.toArray(), replayed.toArray());
  }

  @Test
  void aReplayReallyChecksTheSums() throws Exception {
    assertEquals(0, recordAndReplay("CRC-32").size());
    assertTrue(errors.toString().contains("checksum mismatch"), errors::toString);
  }

  private List<byte[]> recordAndReplay(String replayChecksum) throws InterruptedException {
    Samples.requireNative();
    System.setProperty("aeron.archive.record.checksum", AeronChecksum.class.getName());
    System.setProperty("aeron.archive.replay.checksum", replayChecksum);
    String shared = folder.resolve("driver").toString();
    try (ArchivingMediaDriver driver = launch(shared);
        AeronArchive client =
            AeronArchive.connect(
                new AeronArchive.Context()
                    .aeronDirectoryName(shared)
                    .controlRequestChannel(driver.archive().context().localControlChannel())
                    .controlResponseChannel("aeron:ipc"));
        ExclusivePublication publication =
            client.addRecordedExclusivePublication(IPC, RECORDED_STREAM)) {
      assertInstanceOf(AeronChecksum.class, driver.archive().context().recordChecksum());
      long recording = record(client, publication);
      return replay(client, recording, publication.position());
    }
  }

  private ArchivingMediaDriver launch(String shared) {
    return ArchivingMediaDriver.launch(
        new MediaDriver.Context()
            .aeronDirectoryName(shared)
            .threadingMode(ThreadingMode.SHARED)
            .ipcTermBufferLength(1 << 20),
        new Archive.Context()
            .archiveDir(folder.resolve("archive").toFile())
            .threadingMode(ArchiveThreadingMode.SHARED)
            .segmentFileLength(1 << 20)
            .controlChannelEnabled(false)
            .recordingEventsEnabled(false)
            // Required, but opened only for a replication.
            .replicationChannel("aeron:udp?endpoint=127.0.0.1:0")
            .archiveClientContext(new AeronArchive.Context().controlResponseChannel("aeron:ipc"))
            .errorHandler(errors::add));
  }

  private static long record(AeronArchive client, ExclusivePublication publication)
      throws InterruptedException {
    for (byte[] message : MESSAGES) {
      await(() -> publication.offer(new UnsafeBuffer(message)) > 0);
    }
    CountersReader counters = client.context().aeron().countersReader();
    int session = publication.sessionId();
    await(() -> RecordingPos.findCounterIdBySession(counters, session, client.archiveId()) >= 0);
    int counter = RecordingPos.findCounterIdBySession(counters, session, client.archiveId());
    await(() -> counters.getCounterValue(counter) == publication.position());
    return RecordingPos.getRecordingId(counters, counter);
  }

  private List<byte[]> replay(AeronArchive client, long recording, long length)
      throws InterruptedException {
    List<byte[]> replayed = new ArrayList<>();
    FragmentAssembler assembler =
        new FragmentAssembler(
            (buffer, offset, size, header) -> {
              replayed.add(new byte[size]);
              buffer.getBytes(offset, replayed.getLast());
            });
    try (Subscription replay = client.replay(recording, 0, length, IPC, REPLAYED_STREAM)) {
      await(
          () ->
              replay.poll(assembler, 100) == 0
                  && (replayed.size() == MESSAGES.size() || !errors.isEmpty()));
    }
    return replayed;
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      Thread.sleep(1);
    }
  }
}
