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

  /** A name that exists exactly as written always wins over a respelling. */
  static Optional<Entry> firstThatExists(List<Entry> readings, FileName list) {
    for (Entry entry : readings) {
      if (entry.name().isStandardInput() || entry.name().exists()) {
        return Optional.of(entry);
      }
    }
    for (Entry entry : readings) {
      for (String spelling : of(entry, list)) {
        if (new FileName(spelling).exists() && !spelling.equals("-")) {
          return Optional.of(entry.withName(new FileName(spelling)));
        }
      }
    }
    return Optional.empty();
  }

  static Set<String> of(Entry entry, FileName list) {
    Set<String> spellings = new LinkedHashSet<>(List.of(entry.name().bytes()));
    for (UnaryOperator<String> respelling : RESPELLINGS) {
      spellings.addAll(spellings.stream().map(respelling).toList());
    }
    if (entry.form() == Entry.Form.SFV) {
      // An SFV list usually travels in the folder that it describes.
      String folder = list.bytes().substring(0, list.bytes().lastIndexOf('/') + 1);
      spellings.addAll(
          spellings.stream()
              .filter(name -> !name.isEmpty() && !name.startsWith("/"))
              .map(name -> folder + name)
              .toList());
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
