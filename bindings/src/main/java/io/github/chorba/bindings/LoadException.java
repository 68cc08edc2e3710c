package io.github.chorba.bindings;

/** Says why the native library is not in use. */
public final class LoadException extends Exception {
  private static final long serialVersionUID = 1L;

  LoadException(String reason) {
    super(reason);
  }

  LoadException(String reason, Throwable cause) {
    super(reason + ": " + cause, cause);
  }
}
