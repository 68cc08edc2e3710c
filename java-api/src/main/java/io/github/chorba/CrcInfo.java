package io.github.chorba;

import java.util.List;
import java.util.Optional;

/**
 * What was chosen for a CRC, and why. {@link #toString} lays it out for people.
 *
 * @param backend where the CRC is computed
 * @param tiers the kernels in use, by ascending input length
 * @param cpuFeatures the features that the native library uses; empty on the Java backend
 * @param fallbackReason why the native library is not in use, if it was wanted
 * @param notes where the library came from, what tuning measured, and any setting that had no
 *     effect
 */
public record CrcInfo(
    Backend backend,
    List<Tier> tiers,
    List<String> cpuFeatures,
    Optional<String> fallbackReason,
    List<String> notes) {

  /**
   * The kernel for inputs from one length up to the next tier's.
   *
   * @param fromLength the shortest such input, in bytes
   * @param kernel the kernel's name
   */
  public record Tier(long fromLength, String kernel) {}

  /** Copies the lists. */
  public CrcInfo {
    tiers = List.copyOf(tiers);
    cpuFeatures = List.copyOf(cpuFeatures);
    notes = List.copyOf(notes);
  }

  /** {@return the name of the kernel for an input of this many bytes} */
  public String kernelAt(long length) {
    Tier found = tiers.getFirst();
    for (Tier tier : tiers) {
      found = tier.fromLength() <= length ? tier : found;
    }
    return found.kernel();
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("backend: ");
    text.append(backend == Backend.NATIVE ? "native" : "java");
    fallbackReason.ifPresent(reason -> text.append("\nfallback: ").append(reason));
    if (backend == Backend.NATIVE) {
      text.append("\ncpu features: ")
          .append(cpuFeatures.isEmpty() ? "none" : String.join(" ", cpuFeatures));
    }
    for (Tier tier : tiers) {
      text.append("\nkernel from ")
          .append(tier.fromLength())
          .append(" bytes: ")
          .append(tier.kernel());
    }
    notes.forEach(note -> text.append("\nnote: ").append(note));
    return text.toString();
  }
}
