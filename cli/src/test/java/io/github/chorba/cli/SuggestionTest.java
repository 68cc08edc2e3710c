package io.github.chorba.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.chorba.CrcInfo.Tier;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SuggestionTest {
  private static Optional<String> suggest(double... speedsOfB) {
    return Suggestion.setting(
        "crc32",
        List.of(new Tier(0, "a")),
        List.of("a", "b"),
        new long[] {64, 1024, 4096},
        new double[][] {{10, 10, 10}, speedsOfB});
  }

  @Test
  void changesOnlyWhereAKernelIsClearlyAhead() {
    assertEquals(Optional.empty(), suggest(10.4, 9, 10));
    assertEquals(Optional.of("crc32:a@0,crc32:b@1024,crc32:a@4096"), suggest(10.4, 11, 10));
    assertEquals(Optional.of("crc32:a@0,crc32:b@1024"), suggest(1, 11, 20));
  }
}
