package io.github.chorba;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.hadoop.util.CrcComposer;
import org.apache.hadoop.util.DataChecksum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZ;
import org.tukaani.xz.XZOutputStream;
import software.amazon.awssdk.checksums.DefaultChecksumAlgorithm;
import software.amazon.awssdk.checksums.SdkChecksum;
import software.amazon.awssdk.crt.checksums.CRC64NVME;

/** The formats and libraries that users must agree with. */
class PeersTest {
  private static final byte[] DATA = Fixtures.randomBytes(1_000_003);

  @Test
  void checkedInputStream() throws IOException {
    CheckedInputStream in =
        new CheckedInputStream(new ByteArrayInputStream(DATA), Crc.CRC32.newChecksum());
    assertEquals(DATA[0] & 0xFF, in.read());
    in.transferTo(OutputStream.nullOutputStream());
    assertEquals(Fixtures.jdkCrc32(DATA), in.getChecksum().getValue());
  }

  @Test
  void gzipTrailer() throws IOException {
    ByteArrayOutputStream gzip = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(gzip)) {
      out.write(DATA);
    }
    int stored =
        ByteBuffer.wrap(gzip.toByteArray()).order(ByteOrder.LITTLE_ENDIAN).getInt(gzip.size() - 8);
    assertEquals(Integer.toUnsignedLong(stored), Crc.CRC32.compute(DATA));
  }

  @Test
  void zipEntries(@TempDir Path folder) throws IOException {
    Path zip = folder.resolve("a.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      // The stream refuses a stored entry whose CRC is not its own.
      ZipEntry stored = new ZipEntry("stored");
      stored.setMethod(ZipEntry.STORED);
      stored.setSize(DATA.length);
      stored.setCrc(Crc.CRC32.compute(DATA));
      out.putNextEntry(stored);
      out.write(DATA);
      out.putNextEntry(new ZipEntry("deflated"));
      out.write(DATA, 0, 5000);
    }
    try (ZipFile file = new ZipFile(zip.toFile())) {
      ZipEntry entry = file.getEntry("deflated");
      assertEquals(entry.getCrc(), Crc.CRC32.compute(file.getInputStream(entry)));
    }
  }

  @Test
  void xzBlockCheck() throws IOException {
    ByteArrayOutputStream xz = new ByteArrayOutputStream();
    try (OutputStream out = new XZOutputStream(xz, new LZMA2Options(0), XZ.CHECK_CRC64)) {
      out.write(DATA);
    }
    // The check ends the block. Then come the index, whose size the 12-byte footer gives.
    ByteBuffer file = ByteBuffer.wrap(xz.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
    int indexSize = 4 * (file.getInt(xz.size() - 8) + 1);
    assertEquals(
        file.getLong(xz.size() - 12 - indexSize - 8), Crc.named("CRC-64/XZ").compute(DATA));
  }

  @Test
  void awsCrt() {
    for (int length : new int[] {0, 1, 17, 4096, 9000, DATA.length}) {
      CRC64NVME aws = new CRC64NVME();
      aws.update(DATA, 0, length);
      Fixtures.onEachBackend(Crc.CRC64_NVME)
          .forEach(crc -> assertEquals(aws.getValue(), crc.compute(DATA, 0, length)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"CRC32", "CRC32C", "CRC64NVME"})
  void s3HeadersAndMultipartObjects(String algorithm) {
    Crc crc = Crc.named(algorithm);
    assertEquals(s3Header(algorithm, 0, DATA.length), crc.toBase64(crc.compute(DATA)));
    long fullObject = crc.compute(new byte[0]);
    for (int offset = 0; offset < DATA.length; offset += 300_000) {
      int length = Math.min(300_000, DATA.length - offset);
      fullObject =
          crc.combine(fullObject, crc.fromBase64(s3Header(algorithm, offset, length)), length);
    }
    assertEquals(s3Header(algorithm, 0, DATA.length), crc.toBase64(fullObject));
  }

  private static String s3Header(String algorithm, int offset, int length) {
    SdkChecksum sdk = SdkChecksum.forAlgorithm(DefaultChecksumAlgorithm.fromValue(algorithm));
    sdk.update(DATA, offset, length);
    return Base64.getEncoder().encodeToString(sdk.getChecksumBytes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"CRC32", "CRC32C"})
  void hadoopCompositeCrc(String algorithm) throws IOException {
    Crc crc = Crc.named(algorithm);
    CrcComposer hadoop = CrcComposer.newCrcComposer(DataChecksum.Type.valueOf(algorithm), 512);
    long[] chunks = crc.computeChunks(MemorySegment.ofArray(DATA), 512);
    long combined = 0;
    for (int i = 0; i < chunks.length; i++) {
      int length = Math.min(512, DATA.length - 512 * i);
      hadoop.update((int) chunks[i], length);
      combined = crc.combine(combined, chunks[i], length);
    }
    long composite = Integer.toUnsignedLong(ByteBuffer.wrap(hadoop.digest()).getInt());
    assertEquals(composite, combined);
    assertEquals(composite, crc.compute(DATA));
  }
}
