package io.github.chorba.cli;

import io.github.chorba.Crc;
import java.util.List;
import java.util.Optional;

/**
 * A command line that makes sense.
 *
 * @param algorithm what {@code -a} named
 * @param directory the folder that the names in lists start from
 */
record Request(
    Mode mode,
    Optional<Algorithm> algorithm,
    boolean recursive,
    boolean quiet,
    boolean ignoreMissing,
    Optional<FileName> directory,
    int threads,
    List<FileName> operands) {
  enum Mode {
    HEX,
    BASE64,
    CKSUM,
    SFV,
    CHECK,
    LIST,
    INFO,
    TUNE,
    HELP,
    VERSION
  }

  Crc crc() {
    if (algorithm.isPresent()) {
      return algorithm.get().crc();
    }
    return mode == Mode.CKSUM ? Cksum.crc() : Crc.CRC32;
  }

  List<FileName> operandsOrStandardInput() {
    return operands.isEmpty() ? List.of(FileName.STANDARD_INPUT) : operands;
  }
}
