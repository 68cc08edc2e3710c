package io.github.chorba.deployment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every way that the manual calls safe from a truncated mapping, each in a JVM that may die. */
class TruncationIT {
  @ParameterizedTest
  @CsvSource({
    "guarded,  -Dchorba.backend=auto",
    "guarded,  -Dchorba.backend=java",
    "guarded,  --illegal-native-access=deny",
    "twin,     -Dchorba.backend=auto",
    "reported, -Dchorba.backend=java",
    "reported, --illegal-native-access=deny"
  })
  void survives(String scenario, String flag) throws Exception {
    // Windows does not let a mapped file shrink.
    Outcome.requireWorking("true");
    assertEquals("done", Outcome.of(Jvm.command(Truncation.class, scenario, flag)).quietly());
  }
}
