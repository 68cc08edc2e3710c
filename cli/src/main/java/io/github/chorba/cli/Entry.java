package io.github.chorba.cli;

import io.github.chorba.Crc;
import io.github.chorba.CrcAndLength;

/**
 * What one line of a list claims about a file.
 *
 * @param length the file's length in a cksum line, and otherwise unused
 */
record Entry(Form form, FileName name, Crc crc, long expected, long length) {
  enum Form {
    PLAIN,
    TAGGED,
    CKSUM,
    SFV
  }

  Entry withName(FileName other) {
    return new Entry(form, other, crc, expected, length);
  }

  boolean isRelativeSfv() {
    return form == Form.SFV && !name.bytes().isEmpty() && !name.bytes().startsWith("/");
  }

  boolean matches(CrcAndLength actual) {
    return form == Form.CKSUM
        ? Cksum.of(actual) == expected && actual.length() == length
        : actual.crc() == expected;
  }
}
