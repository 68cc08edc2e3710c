package io.github.chorba.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.chorba.Crc;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;

/** Jazzer's target: no list makes the reader throw, and every name that is written reads back. */
public final class ListFuzzer {
  private static final List<Crc> CRCS =
      List.of(Crc.CRC32, Crc.CRC64_NVME, Crc.named("CRC-5/USB"), Crc.named("crc24"));

  private ListFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    Crc crc = CRCS.get(input.length % CRCS.size());
    ListLines lines = new ListLines(new ByteArrayInputStream(input));
    for (String line; (line = lines.next()) != null; ) {
      for (Entry entry : LineParser.parse(line, crc, input.length % 8 < 4).entries()) {
        check(!entry.name().bytes().isEmpty(), "an empty name from " + line);
        Spellings.of(entry.name(), true);
      }
    }

    FileName name = new FileName("x" + new String(input, ISO_8859_1).replace("\0", ""));
    String written = name.escapeMark() + crc.toHex(1) + "  " + name.escaped() + "\n";
    String line = new ListLines(new ByteArrayInputStream(written.getBytes(ISO_8859_1))).next();
    Entry expected = new Entry(Entry.Form.PLAIN, name, crc, 1, 0);
    check(
        LineParser.parse(line, crc, false).entries().contains(expected),
        "no round trip for " + written);
  }

  private static void check(boolean condition, String problem) {
    if (!condition) {
      throw new AssertionError(problem);
    }
  }
}
