package io.github.chorba.deployment;

import static io.github.chorba.deployment.Jvm.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When a CRC races its kernels, and on which thread. The C tests have how it chooses. */
class TuningIT {
  // The long run goes on computing while the race changes its kernels.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "31   | chorba.backend=auto                 | 0 | not tuned yet",
        "3000 | chorba.backend=auto                 | 1 | note: tuned",
        "40   | chorba.backend=native               | 1 | note: tuned",
        "40   | chorba.kernel=crc32:sarwate         | 1 | note: tuned",
        "40   | chorba.kernel=crc32c:braiding@65536 | 0 | from 65536 bytes: braiding",
        "40   | chorba.tune=false                   | 0 | chorba.tune is false"
      })
  void racesOnceOnAThreadThatEnds(int mebibytes, String setting, int threads, String says)
      throws Exception {
    Jvm.requireNative();
    // The JVM would otherwise start compiler threads of its own meanwhile.
    String fixedCompilers = "-XX:-UseDynamicNumberOfCompilerThreads";
    assertHas(
        Outcome.of(Jvm.command(Tuning.class, "" + mebibytes, "-D" + setting, fixedCompilers))
            .quietly(),
        "threads started: " + threads,
        says);
  }

  @ParameterizedTest
  @CsvSource({"off", "1"})
  void aBadValueIsAnErrorThatNamesIt(String value) throws Exception {
    Jvm.requireNative();
    Outcome outcome = Outcome.of(Jvm.command(Tuning.class, "1", "-Dchorba.tune=" + value));
    assertEquals(1, outcome.status());
    assertHas(outcome.err(), "chorba.tune must be true or false");
  }
}
