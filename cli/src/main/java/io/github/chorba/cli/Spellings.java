package io.github.chorba.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Finds the file that a list means, when an editor or another system has respelled its name. */
final class Spellings {
  private static final List<UnaryOperator<String>> RESPELLINGS =
      List.of(
          name -> LineParser.withoutLeadingBlanks(LineParser.withoutTrailingBlanks(name)),
          name -> name.replace('\\', '/'),
          Spellings::fromWindows1252,
          name -> normalised(name, Normalizer.Form.NFC),
          name -> normalised(name, Normalizer.Form.NFD));

  private Spellings() {}

  /**
   * A name that exists as written wins over a respelling, and an escaped one is never respelled.
   */
  static Optional<Entry> firstThatExists(
      List<Entry> readings, Supplier<String> sfvFolder, boolean escaped) {
    for (boolean respelling : escaped ? List.of(false) : List.of(false, true)) {
      for (Entry entry : readings) {
        if (entry.name().isStandardInput() && entry.form() != Entry.Form.SFV) {
          return Optional.of(entry);
        }
        for (String spelling : of(entry.name(), respelling)) {
          Entry candidate = placed(entry.withName(new FileName(spelling)), sfvFolder);
          if (candidate.name().exists()) {
            return Optional.of(candidate);
          }
        }
      }
    }
    return readings.stream().filter(entry -> entry.name().isStandardInput()).findFirst();
  }

  /** Returns the entry under a name that opens its file from the working directory. */
  static Entry placed(Entry entry, Supplier<String> sfvFolder) {
    String name = (entry.isRelativeSfv() ? sfvFolder.get() : "") + entry.name().bytes();
    return entry.withName(new FileName(name.equals("-") ? "./-" : name));
  }

  static Set<String> of(FileName name, boolean respelling) {
    Set<String> spellings = new LinkedHashSet<>(List.of(name.bytes()));
    if (respelling) {
      for (UnaryOperator<String> change : RESPELLINGS) {
        spellings.addAll(spellings.stream().map(change).toList());
      }
    }
    return spellings;
  }

  private static boolean isUtf8(String bytes) {
    return FileName.utf8Bytes(FileName.fromUtf8Bytes(bytes)).equals(bytes);
  }

  private static String fromWindows1252(String bytes) {
    return isUtf8(bytes)
        ? bytes
        : FileName.utf8Bytes(
            new String(bytes.getBytes(ISO_8859_1), Charset.forName("windows-1252")));
  }

  private static String normalised(String bytes, Normalizer.Form form) {
    return isUtf8(bytes)
        ? FileName.utf8Bytes(Normalizer.normalize(FileName.fromUtf8Bytes(bytes), form))
        : bytes;
  }
}
