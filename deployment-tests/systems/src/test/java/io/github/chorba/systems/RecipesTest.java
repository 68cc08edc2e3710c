package io.github.chorba.systems;

import static java.util.stream.Collectors.toMap;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A block of the manual whose fence names a file is that file, less its package line. */
class RecipesTest {
  private static final Path SOURCES = Path.of("src/main/java/io/github/chorba/systems");

  @Test
  void theManualShowsTheCodeThatIsTested() throws IOException {
    Map<String, String> blocks =
        Pattern.compile("(?s)```java (\\S+)\n(.*?)```")
            .matcher(Files.readString(Samples.ROOT.resolve("docs/recipes.md")))
            .results()
            .collect(toMap(block -> block.group(1), block -> block.group(2)));
    for (Map.Entry<String, String> block : blocks.entrySet()) {
      assertEquals(
          Files.readString(SOURCES.resolve(block.getKey())),
          "package io.github.chorba.systems;\n\n" + block.getValue());
    }
    blocks.put("package-info.java", "");
    assertEquals(Set.of(SOURCES.toFile().list()), blocks.keySet());
  }
}
