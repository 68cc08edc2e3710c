package io.github.chorba.generator;

/**
 * One Chorba kernel.
 *
 * @param name its public name
 * @param zeroId names its zero polynomial within the family
 * @param zero the recurrence that it runs
 * @param wordBits the unit of the distances: 1 or 64 bits
 * @param unroll words in one pass of the loop
 * @param destructive whether it also has a form that overwrites its input
 */
public record Variant(
    String name,
    String zeroId,
    ZeroPolynomial zero,
    int wordBits,
    int unroll,
    boolean destructive) {

  /** As in the paper, such a kernel is named for the bytes that it leaves to finish. */
  static Variant inWords(String zeroId, ZeroPolynomial zero, boolean destructive) {
    return new Variant("chorba_" + zero.degree() * Long.BYTES, zeroId, zero, 64, 1, destructive);
  }
}
