package io.github.chorba.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.foreign.Arena;
import java.lang.foreign.SymbolLookup;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class VectorRowsTest {
  private static boolean installed(String library) {
    try {
      return SymbolLookup.libraryLookup(library, Arena.ofAuto()) != null;
    } catch (IllegalArgumentException absent) {
      return false;
    }
  }

  @Test
  void theCommittedVectorsAreWhatThePeersGive() throws Throwable {
    assumeTrue(
        Boolean.getBoolean("chorba.strict")
            || (installed("libisal.so.2") && installed("libz.so.1")),
        "needs zlib and ISA-L");
    assertEquals(
        VectorRows.text(),
        Files.readString(Path.of(System.getProperty("chorba.root"), "test-vectors/vectors.tsv")));
  }
}
