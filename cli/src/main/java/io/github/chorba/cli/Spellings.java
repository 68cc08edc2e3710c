package io.github.chorba.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
  static Optional<Entry> firstThatExists(List<Entry> readings, FileName list, boolean escaped) {
    for (boolean respelling : escaped ? List.of(false) : List.of(false, true)) {
      for (Entry entry : readings) {
        if (entry.name().isStandardInput() && entry.form() != Entry.Form.SFV) {
          return Optional.of(entry);
        }
        for (String spelling : of(entry, list, respelling)) {
          FileName name = new FileName(spelling.equals("-") ? "./-" : spelling);
          if (name.exists()) {
            return Optional.of(entry.withName(name));
          }
        }
      }
    }
    return readings.stream().filter(entry -> entry.name().isStandardInput()).findFirst();
  }

  static Set<String> of(Entry entry, FileName list, boolean respelling) {
    Set<String> spellings = new LinkedHashSet<>(List.of(entry.name().bytes()));
    if (respelling) {
      for (UnaryOperator<String> change : RESPELLINGS) {
        spellings.addAll(spellings.stream().map(change).toList());
      }
    }
    if (entry.form() != Entry.Form.SFV) {
      return spellings;
    }
    // An SFV list travels in the folder that it describes, so a file there comes first.
    String folder = list.bytes().substring(0, list.bytes().lastIndexOf('/') + 1);
    Set<String> besideFirst = new LinkedHashSet<>();
    spellings.stream()
        .filter(name -> !name.isEmpty() && !name.startsWith("/"))
        .forEach(name -> besideFirst.add(folder + name));
    besideFirst.addAll(spellings);
    return besideFirst;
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
