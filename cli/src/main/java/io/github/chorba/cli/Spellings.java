package io.github.chorba.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Finds the file that a list means, when an editor or another system has respelled its name. */
final class Spellings {
  private static final char FIRST_CONTROL_PICTURE = '\u2400';
  private static final List<UnaryOperator<String>> RESPELLINGS =
      List.of(
          name -> Text.withoutLeadingBlanks(Text.withoutTrailingBlanks(name)),
          name -> name.replace('\\', '/'),
          Spellings::fromWindows1252,
          Spellings::fromControlPictures,
          name -> normalised(name, Normalizer.Form.NFC),
          name -> normalised(name, Normalizer.Form.NFD));

  private final AnyCase anyCase = new AnyCase();

  /**
   * Returns the line's entry under the name of its file: none if that is missing, and several if it
   * is ambiguous. A name that exists as written wins over a respelling.
   */
  List<Entry> find(ListFolder folder, Line line) {
    for (Entry entry : line.readings()) {
      Entry placed = folder.place(entry);
      if (placed.isStandardInput() || placed.name().exists()) {
        return List.of(placed);
      }
    }
    for (Entry entry : line.readings()) {
      List<FileName> files = find(folder, entry.name(), line.escaped());
      if (!files.isEmpty()) {
        return files.stream().map(entry::withName).toList();
      }
    }
    return List.of();
  }

  List<FileName> find(ListFolder folder, FileName name, boolean exact) {
    Set<String> spellings = exact ? Set.of(name.bytes()) : of(name);
    for (String spelling : spellings) {
      FileName file = folder.place(new FileName(spelling));
      if (file.exists()) {
        return List.of(file);
      }
    }
    Set<FileName> files = new LinkedHashSet<>();
    if (!exact) {
      for (String spelling : spellings) {
        files.addAll(anyCase.find(folder.prefix(), spelling));
      }
    }
    return List.copyOf(files);
  }

  /** Rules most relative names out by their first part, without a system call for each. */
  boolean couldFind(ListFolder folder, FileName name) {
    String path = name.bytes();
    while (path.startsWith("./")) {
      path = path.substring(2);
    }
    int slash = path.indexOf('/');
    String first = slash < 0 ? path : path.substring(0, slash);
    return !FileName.isAscii(first)
        || first.contains("\\")
        || anyCase.mayHold(folder.prefix(), first)
        || anyCase.mayHold(folder.prefix(), Text.withoutLeadingBlanks(first))
        || !Text.withoutTrailingBlanks(first).equals(first);
  }

  /** Returns the name as written, and then its respellings. None is empty. */
  static Set<String> of(FileName name) {
    Set<String> spellings = new LinkedHashSet<>(List.of(name.bytes()));
    for (UnaryOperator<String> change : RESPELLINGS) {
      for (String spelling : new ArrayList<>(spellings)) {
        spellings.add(change.apply(spelling));
      }
    }
    spellings.remove("");
    return spellings;
  }

  private static String fromWindows1252(String bytes) {
    return FileName.isUtf8(bytes)
        ? bytes
        : FileName.utf8Bytes(
            new String(bytes.getBytes(ISO_8859_1), Charset.forName("windows-1252")));
  }

  /** Rclone prints a control character as Unicode's picture of it. */
  private static String fromControlPictures(String bytes) {
    if (FileName.isAscii(bytes) || !FileName.isUtf8(bytes)) {
      return bytes;
    }
    String text = FileName.fromUtf8Bytes(bytes);
    for (char control = 1; control < ' '; control++) {
      text = text.replace((char) (FIRST_CONTROL_PICTURE + control), control);
    }
    return FileName.utf8Bytes(text);
  }

  private static String normalised(String bytes, Normalizer.Form form) {
    return FileName.isAscii(bytes) || !FileName.isUtf8(bytes)
        ? bytes
        : FileName.utf8Bytes(Normalizer.normalize(FileName.fromUtf8Bytes(bytes), form));
  }
}
