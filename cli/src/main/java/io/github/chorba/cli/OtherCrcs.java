package io.github.chorba.cli;

import io.github.chorba.Crc;
import io.github.chorba.CrcAndLength;
import io.github.chorba.CrcChecksum;
import io.github.chorba.cli.Entry.Form;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;

/** Explains a mismatch by another common CRC. It never changes a verdict. */
final class OtherCrcs {
  /** Narrower CRCs would too often match by chance. */
  private static final List<String> COMMON =
      List.of(
          "CRC-16/ARC",
          "CRC-16/IBM-3740",
          "CRC-16/IBM-SDLC",
          "CRC-16/KERMIT",
          "CRC-16/MODBUS",
          "CRC-16/T10-DIF",
          "CRC-16/XMODEM",
          "CRC-24/BLE",
          "CRC-24/OPENPGP",
          "CRC-32",
          "CRC-32C",
          "CRC-32/BZIP2",
          "CRC-32/CKSUM",
          "CRC-32/JAMCRC",
          "CRC-32/MPEG-2",
          "CRC-64/ECMA-182",
          "CRC-64/GO-ISO",
          "CRC-64/NVME",
          "CRC-64/REDIS",
          "CRC-64/WE",
          "CRC-64/XZ");

  private OtherCrcs() {}

  /** Reads the file once more, for all the candidates together. */
  static Optional<String> explain(Entry entry, Progress progress) throws IOException {
    if (entry.form() == Form.CKSUM) {
      return valueOf(entry, Crc.CRC32, progress).crc() == entry.expected()
          ? Optional.of("the list has what cksum -a crc32b prints for it; try -a crc32b")
          : Optional.empty();
    }
    if (entry.form() == Form.CKSUM_CRC32B) {
      return Cksum.of(valueOf(entry, Cksum.crc(), progress)) == entry.expected()
          ? Optional.of("the list has its POSIX cksum; try without -a crc32b")
          : Optional.empty();
    }
    int width = entry.crc().parameters().width();
    List<String> names =
        COMMON.stream().filter(name -> Crc.named(name).parameters().width() == width).toList();
    List<CrcChecksum> sums = names.stream().map(name -> Crc.named(name).newChecksum()).toList();
    if (!sums.isEmpty()) {
      feed(entry.name(), sums, progress);
    }
    for (int i = 0; i < sums.size(); i++) {
      String name = names.get(i);
      String formal = Crc.named(name).name();
      String has = "the list has its " + name + (formal.equals(name) ? "" : " (" + formal + ")");
      long value = sums.get(i).getValue();
      if (value == entry.expected()) {
        return Optional.of(
            has
                + (entry.form() == Form.TAGGED
                    ? ", under the tag of " + entry.crc()
                    : "; try -a " + name));
      }
      // PHP's hash("crc32") is written so, as are values that were copied from a hex dump.
      if (Long.reverseBytes(value) >>> (Long.SIZE - width) == entry.expected()) {
        return Optional.of(has + " with the bytes reversed");
      }
    }
    return Optional.empty();
  }

  private static CrcAndLength valueOf(Entry entry, Crc crc, Progress progress) throws IOException {
    CrcChecksum sum = crc.newChecksum();
    long length = feed(entry.name(), List.of(sum), progress);
    return new CrcAndLength(sum.getValue(), length);
  }

  private static long feed(FileName file, List<CrcChecksum> sums, Progress progress)
      throws IOException {
    try (InputStream in = Files.newInputStream(file.toPath())) {
      progress.start(Files.size(file.toPath()));
      byte[] buffer = new byte[64 << 10];
      long length = 0;
      for (int count; (count = in.read(buffer)) >= 0; length += count) {
        for (CrcChecksum sum : sums) {
          sum.update(buffer, 0, count);
        }
        progress.accept(count);
      }
      return length;
    }
  }
}
