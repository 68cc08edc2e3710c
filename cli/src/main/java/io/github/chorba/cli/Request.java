package io.github.chorba.cli;

import io.github.chorba.Crc;
import java.util.List;

/** A command line that makes sense. */
record Request(Mode mode, Crc crc, boolean recursive, boolean quiet, List<FileName> operands) {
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

  List<FileName> operandsOrStandardInput() {
    return operands.isEmpty() ? List.of(FileName.STANDARD_INPUT) : operands;
  }
}
