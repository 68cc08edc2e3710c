package io.github.chorba.cli;

import io.github.chorba.Crc;
import io.github.chorba.CrcAndLength;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads files and standard input by name. */
final class Inputs {
  private final InputStream standardInput;
  private final Progress progress;

  Inputs(InputStream standardInput, Progress progress) {
    this.standardInput = standardInput;
    this.progress = progress;
  }

  CrcAndLength checksum(Crc crc, FileName name) throws IOException {
    try {
      if (name.isStandardInput()) {
        progress.start(0);
        return crc.computeWithLength(standardInput, progress);
      }
      Path file = name.toPath();
      progress.start(progress.isShown() ? Files.size(file) : 0);
      return crc.computeWithLength(file, progress);
    } finally {
      progress.erase();
    }
  }

  InputStream open(FileName name) throws IOException {
    InputStream in = name.isStandardInput() ? standardInput : Files.newInputStream(name.toPath());
    return new FilterInputStream(in) {
      // The JDK's streams answer this by seeking, which fails on a pipe.
      @Override
      public int available() {
        return 0;
      }

      @Override
      public void close() throws IOException {
        if (!name.isStandardInput()) {
          super.close();
        }
      }
    };
  }
}
