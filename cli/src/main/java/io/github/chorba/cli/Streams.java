package io.github.chorba.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Standard output and error. Text is bytes, one to a char, so that file names pass unchanged. */
final class Streams {
  /** Standard output failed, which ends the command. */
  static final class WriteException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    WriteException(IOException cause) {
      super(cause.getMessage(), cause);
    }
  }

  private final OutputStream out;
  private final PrintStream err;
  private final Progress progress;
  private final ByteArrayOutputStream held = new ByteArrayOutputStream();
  private boolean holding;

  Streams(OutputStream out, PrintStream err, boolean showProgress) {
    this.out = out;
    this.err = err;
    this.progress = new Progress(err, showProgress);
  }

  Progress progress() {
    return progress;
  }

  /** From now on lines wait for {@link #flush} or a message, which saves a system call each. */
  void holdLines() {
    holding = true;
  }

  void line(String bytes) {
    held.writeBytes(bytes.getBytes(ISO_8859_1));
    held.write('\n');
    if (!holding) {
      flush();
    }
  }

  void flush() {
    if (held.size() == 0) {
      return;
    }
    progress.erase();
    try {
      held.writeTo(out);
    } catch (IOException e) {
      throw new WriteException(e);
    } finally {
      held.reset();
    }
  }

  void error(String bytes) {
    flush();
    progress.erase();
    err.writeBytes(("chorba: " + bytes + "\n").getBytes(ISO_8859_1));
    err.flush();
  }

  void error(FileName name, IOException e) {
    String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
    if (reason == null) {
      reason =
          e instanceof NoSuchFileException
              ? "No such file or directory"
              : e instanceof AccessDeniedException
                  ? "Permission denied"
                  : e.getClass().getSimpleName();
    }
    error(name + ": " + FileName.utf8Bytes(reason));
  }
}
