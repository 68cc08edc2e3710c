package io.github.chorba;

/** Where a CRC is computed. Both backends give the same results. */
public enum Backend {
  /** The C library, which uses the CPU's vector and CRC instructions. */
  NATIVE,
  /** The pure-Java twin, which runs anywhere. */
  JAVA
}
