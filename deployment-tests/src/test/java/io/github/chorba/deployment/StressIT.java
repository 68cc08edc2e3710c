package io.github.chorba.deployment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StressIT {
  @ParameterizedTest
  @CsvSource({
    "threads,     auto,   -XX:+UseG1GC",
    "threads,     java,   -XX:+UseG1GC",
    "collections, native, -XX:+UseG1GC -Xmx64m",
    "collections, native, -XX:+UseZGC -Xmx256m",
    "collections, java,   -XX:+UseZGC -Xmx256m",
    "closing,     native, -XX:+UseG1GC",
    "closing,     java,   -XX:+UseG1GC",
    "virtual,     java,   -Xmx96m",
    "models,      native, -XX:MaxDirectMemorySize=16m",
    "starved,     java,   -XX:+UseSerialGC -Xmx32m"
  })
  void survives(String scenario, String backend, String flags) throws Exception {
    if (backend.equals("native")) {
      Jvm.requireNative();
    }
    Object[] all = (flags + " -Dchorba.backend=" + backend).split(" ", -1);
    assertEquals("done", Outcome.of(Jvm.command(Stress.class, scenario, all)).quietly());
  }

  @Test
  void theTwinSurvivesATruncatedMapping() throws Exception {
    Outcome.requireWorking("true");
    assertEquals("done", Outcome.of(Jvm.command(Stress.class, "truncation")).quietly());
  }
}
