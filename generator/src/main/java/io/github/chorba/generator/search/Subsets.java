package io.github.chorba.generator.search;

/** Walks the subsets of a range of residues, with each subset's XOR. */
final class Subsets {
  /** Receives one subset; {@code members} is reused between calls. */
  interface Visitor {
    void visit(int[] members, long sum);
  }

  private Subsets() {}

  /** Fills {@code members[0, count)} with every ascending choice from {@code [from, to)}. */
  static void forEach(
      long[] residues, int from, int to, int[] members, int count, long sum, Visitor visitor) {
    if (count == 0) {
      visitor.visit(members, sum);
      return;
    }
    for (int largest = from + count - 1; largest < to; largest++) {
      members[count - 1] = largest;
      forEach(residues, from, largest, members, count - 1, sum ^ residues[largest], visitor);
    }
  }
}
