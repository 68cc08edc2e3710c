package io.github.chorba.cli;

import io.github.chorba.CrcInfo.Tier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Turns measured speeds into a value for {@code -Dchorba.kernel}. */
final class Suggestion {
  private static final double WORTH_CHANGING = 1.05;
  private static final int MAX_TIERS = 8;

  private Suggestion() {}

  static String kernelAt(List<Tier> tiers, long length) {
    return tiers.stream().filter(tier -> tier.fromLength() <= length).toList().getLast().kernel();
  }

  /** Empty unless a kernel is clearly ahead. It then serves from that size up to the next. */
  static Optional<String> setting(
      String crcName, List<Tier> current, List<String> kernels, long[] sizes, double[][] speeds) {
    TreeMap<Long, String> choice = new TreeMap<>();
    current.forEach(tier -> choice.put(tier.fromLength(), tier.kernel()));
    boolean changed = false;
    for (int s = 0; s < sizes.length; s++) {
      int chosen = kernels.indexOf(kernelAt(current, sizes[s]));
      int best = 0;
      for (int k = 0; k < kernels.size(); k++) {
        best = speeds[k][s] > speeds[best][s] ? k : best;
      }
      if (chosen >= 0 && speeds[best][s] > WORTH_CHANGING * speeds[chosen][s]) {
        changed = true;
        long end = s + 1 < sizes.length ? sizes[s + 1] : Long.MAX_VALUE;
        choice.subMap(sizes[s], end).clear();
        choice.put(sizes[s], kernels.get(best));
        if (end != Long.MAX_VALUE) {
          choice.put(end, kernelAt(current, end));
        }
      }
    }
    List<Tier> tiers = new ArrayList<>();
    choice.forEach(
        (start, kernel) -> {
          if (tiers.isEmpty() || !tiers.getLast().kernel().equals(kernel)) {
            tiers.add(new Tier(start, kernel));
          }
        });
    // The short lengths' tiers matter least, and the library holds only so many.
    while (tiers.size() > MAX_TIERS) {
      tiers.remove(2);
    }
    return changed
        ? Optional.of(
            tiers.stream()
                .map(tier -> crcName + ":" + tier.kernel() + "@" + tier.fromLength())
                .collect(Collectors.joining(",")))
        : Optional.empty();
  }
}
