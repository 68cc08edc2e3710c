package io.github.chorba;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each internal package knows only those below it, and the public package's plain types. */
class PackagesTest {
  private static final Path SOURCES =
      Fixtures.ROOT.resolve("java-api/src/main/java/io/github/chorba");
  private static final Pattern IMPORT =
      Pattern.compile("import (?:static )?io[.]github[.]chorba[.]([\\w.]+);");

  @ParameterizedTest
  @CsvSource({
    "model,    CrcParameters",
    "twin,     model.*|CrcParameters",
    "backends, (twin|model|bindings).*|Backend|CrcInfo|Kernel|DestructiveKernel|KernelSpeed",
    "jobs,     model.*|backends.Engine|CrcAndLength"
  })
  void importsGoOneWay(String name, String allowed) throws IOException {
    try (Stream<Path> files = Files.walk(SOURCES.resolve(name))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Matcher imports = IMPORT.matcher(Files.readString(file));
        while (imports.find()) {
          String type = imports.group(1);
          assertTrue(type.startsWith(name + ".") || type.matches(allowed), file + " knows " + type);
        }
      }
    }
  }
}
