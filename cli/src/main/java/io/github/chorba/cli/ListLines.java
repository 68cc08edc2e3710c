package io.github.chorba.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_32BE;
import static java.nio.charset.StandardCharsets.UTF_32LE;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Splits a checksum list into lines of bytes, whatever encoding and line ends it was saved with.
 */
final class ListLines {
  static final int MAX_LINE = 65_536;

  private static final int SNIFFED = 64;
  private static final String BYTE_ORDER_MARK = FileName.utf8Bytes("\uFEFF");
  private static final int DOS_END_OF_FILE = 0x1A;

  private final Reader reader;
  private final boolean decoded;
  private long number;
  private boolean afterCarriageReturn;

  ListLines(InputStream in) throws IOException {
    PushbackInputStream whole = new PushbackInputStream(in, SNIFFED);
    byte[] head = whole.readNBytes(SNIFFED);
    whole.unread(head);
    Charset charset = charsetOf(new String(head, ISO_8859_1));
    this.decoded = !charset.equals(ISO_8859_1);
    this.reader = new BufferedReader(new InputStreamReader(whole, charset));
  }

  /** Other lists stay as bytes, since a name in one need not be in any encoding. */
  private static Charset charsetOf(String head) {
    if (head.startsWith("\377\376\0\0")) {
      return UTF_32LE;
    }
    if (head.startsWith("\0\0\376\377")) {
      return UTF_32BE;
    }
    if (head.startsWith("\377\376") || head.startsWith("\376\377")) {
      return head.charAt(0) == '\377' ? UTF_16LE : UTF_16BE;
    }
    // Without a mark, UTF-16 shows by the zero that goes with each ASCII letter.
    int[] zeros = new int[2];
    for (int i = 0; i < head.length(); i++) {
      zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) >= Math.max(2, head.length() / 8)) {
      return zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE;
    }
    return ISO_8859_1;
  }

  /** Returns the number of the line that {@link #next} last gave. */
  long number() {
    return number;
  }

  /** Returns null at the end. A line that is too long ends the list before more is read. */
  @Nullable String next() throws IOException {
    int letter = reader.read();
    if (afterCarriageReturn && letter == '\n') {
      letter = reader.read();
    }
    number++;
    StringBuilder line = new StringBuilder();
    for (; letter >= 0 && letter != '\n' && letter != '\r'; letter = reader.read()) {
      if (line.length() == MAX_LINE) {
        throw new IOException("line " + number + " is longer than " + MAX_LINE + " characters");
      }
      line.append((char) letter);
    }
    afterCarriageReturn = letter == '\r';
    if (letter < 0
        && (line.isEmpty() || (line.length() == 1 && line.charAt(0) == DOS_END_OF_FILE))) {
      return null;
    }
    String bytes = decoded ? FileName.utf8Bytes(line.toString()) : line.toString();
    // Lists that were joined have marks in the middle too.
    while (bytes.startsWith(BYTE_ORDER_MARK)) {
      bytes = bytes.substring(BYTE_ORDER_MARK.length());
    }
    return bytes;
  }
}
