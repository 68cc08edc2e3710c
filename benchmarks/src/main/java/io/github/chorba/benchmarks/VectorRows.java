package io.github.chorba.benchmarks;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.github.chorba.benchmarks.NativePeers.Isal;
import io.github.chorba.benchmarks.NativePeers.Zlib;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import software.amazon.awssdk.crt.checksums.CRC64NVME;

/** Writes test-vectors/vectors.tsv from other libraries. It lives here because they do. */
public final class VectorRows {
  private static final int[] LENGTHS = {
    1, 15, 16, 63, 64, 255, 1024, 2047, 2048, 4099, 8576, 65_536, 118_968, 262_145, 1_466_241
  };

  private interface Update {
    long apply(long crc, byte[] data) throws Throwable;
  }

  /** A peer that cannot resume is given only the CRC of no bytes, which is 0 for all of these. */
  private record Peer(String algorithm, int width, String source, boolean resumes, Update update) {}

  private static final List<Peer> PEERS =
      List.of(
          new Peer(
              "CRC-32/ISO-HDLC", 32, "zlib", true, (crc, data) -> Zlib.crc32(crc, offHeap(data))),
          new Peer(
              "CRC-32/ISCSI", 32, "ISA-L", true, (crc, data) -> Isal.crc32c(crc, offHeap(data))),
          isal("CRC-32/BZIP2", 32, "crc32_ieee"),
          isal("CRC-16/T10-DIF", 16, "crc16_t10dif"),
          isal("CRC-64/XZ", 64, "crc64_ecma_refl"),
          isal("CRC-64/WE", 64, "crc64_ecma_norm"),
          isal("CRC-64/GO-ISO", 64, "crc64_iso_refl"),
          new Peer("CRC-64/NVME", 64, "aws-crt", false, (crc, data) -> awsNvme(data)));

  private VectorRows() {}

  public static void main(String[] args) throws Throwable {
    Files.writeString(Path.of("test-vectors/vectors.tsv"), text());
  }

  static String text() throws Throwable {
    StringBuilder text =
        new StringBuilder(
            "# Written by scripts/benchmark vectors. README.md explains the columns.\n");
    text.append("algorithm\trecipe\tlength\tstart\tcrc\tsource\n");
    SplittableRandom starts = new SplittableRandom(1952);
    for (Peer peer : PEERS) {
      text.append(row(peer, "zeros", 0, 0, peer.update().apply(0, new byte[0])));
      text.append(
          row(
              peer,
              "text:123456789",
              9,
              0,
              peer.update().apply(0, "123456789".getBytes(US_ASCII))));
      byte[] ones = new byte[20_000];
      Arrays.fill(ones, (byte) -1);
      text.append(row(peer, "ones", ones.length, 0, peer.update().apply(0, ones)));
      for (int length : LENGTHS) {
        long start = peer.resumes() ? starts.nextLong() >>> (64 - peer.width()) : 0;
        text.append(
            row(
                peer,
                "random:" + length,
                length,
                start,
                peer.update().apply(start, random(length))));
      }
    }
    // CRC-32 repeats after 2^32 - 1 bytes of zeros, so a truncated length is still off by one byte.
    long crc = Zlib.crc32(0x1952, offHeap(new byte[4099]));
    MemorySegment zeros = offHeap(new byte[1 << 20]);
    for (int mebibyte = 0; mebibyte < 4096; mebibyte++) {
      crc = Zlib.crc32(crc, zeros);
    }
    return text.append(row(PEERS.getFirst(), "zeros", (1L << 32) + 4099, 0x1952, crc)).toString();
  }

  private static String row(Peer peer, String recipe, long length, long start, long crc) {
    return "%s\t%s\t%s\t%x\t%x\t%s\n"
        .formatted(peer.algorithm(), recipe, length, start, crc, peer.source());
  }

  /** SplittableRandom is SplitMix64, and each row's seed is its length. */
  private static byte[] random(int length) {
    SplittableRandom random = new SplittableRandom(length);
    ByteBuffer words = ByteBuffer.allocate(length + 7).order(ByteOrder.LITTLE_ENDIAN);
    while (words.position() < length) {
      words.putLong(random.nextLong());
    }
    return Arrays.copyOf(words.array(), length);
  }

  private static Peer isal(String algorithm, int width, String function) {
    return new Peer(
        algorithm,
        width,
        "ISA-L",
        true,
        (crc, data) -> Isal.call(function, width, crc, offHeap(data)));
  }

  private static MemorySegment offHeap(byte[] data) {
    return Arena.ofAuto().allocateFrom(ValueLayout.JAVA_BYTE, data);
  }

  private static long awsNvme(byte[] data) {
    CRC64NVME crc = new CRC64NVME();
    crc.update(data, 0, data.length);
    return crc.getValue();
  }
}
