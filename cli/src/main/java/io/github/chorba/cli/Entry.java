package io.github.chorba.cli;

import io.github.chorba.Crc;
import io.github.chorba.CrcAndLength;

/**
 * What one line of a list claims about a file.
 *
 * @param length the file's length, or {@link #ANY_LENGTH} if the line does not give it
 */
record Entry(Form form, FileName name, Crc crc, long expected, long length) {
  static final long ANY_LENGTH = -1;

  enum Form {
    PLAIN,
    TAGGED,
    CKSUM,
    CKSUM_CRC32B,
    SEVEN_ZIP,
    SFV
  }

  Entry withName(FileName other) {
    return new Entry(form, other, crc, expected, length);
  }

  /** Other tools' tables name only files, so there a dash is a file too. */
  boolean isStandardInput() {
    return name.isStandardInput() && form != Form.SFV && form != Form.SEVEN_ZIP;
  }

  boolean fitsLength(long actual) {
    return length == ANY_LENGTH || length == actual;
  }

  boolean matches(CrcAndLength actual) {
    return fitsLength(actual.length())
        && (form == Form.CKSUM ? Cksum.of(actual) : actual.crc()) == expected;
  }
}
