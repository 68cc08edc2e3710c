package io.github.chorba.twin;

import io.github.chorba.model.Model;
import io.github.chorba.twin.generated.Recurrence;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The table of Java kernels for one CRC, and the default choice among them. */
public final class Twin {
  private static final long BRAIDING_FROM = 64;

  private final Tables tables;
  private final Map<String, RawKernel> kernels = new LinkedHashMap<>();
  private final Map<String, InPlaceChorba> destructiveKernels = new LinkedHashMap<>();
  private final NavigableMap<Long, String> defaultTiers = new TreeMap<>();

  public Twin(Model model) {
    Bitwise bitwise = new Bitwise(model);
    tables = new Tables(bitwise);
    kernels.put("bitwise", bitwise);
    kernels.put("sarwate", tables.kernel(1));
    kernels.put("slicing_4", tables.kernel(4));
    kernels.put("slicing_8", tables.kernel(8));
    kernels.put("braiding", tables.kernel(Tables.ROW));
    defaultTiers.put(0L, "slicing_8");
    defaultTiers.put(BRAIDING_FROM, "braiding");

    // A family lists chorba_small first, which finishes the rest, and then its fastest kernel.
    RawKernel finisher = bitwise;
    for (Recurrence recurrence : Recurrence.values()) {
      if (model.hasGenerator(recurrence.width, recurrence.polynomial)) {
        RawKernel kernel = new WindowedChorba(recurrence, model.reflected(), finisher);
        kernels.put(recurrence.kernelName, kernel);
        if (recurrence.destructive) {
          destructiveKernels.put(recurrence.kernelName, new InPlaceChorba(recurrence, finisher));
        }
        if (recurrence.wordBits == 1) {
          finisher = kernel;
        } else if (defaultTiers.size() == 2) {
          defaultTiers.put(breakEven(recurrence), recurrence.kernelName);
        }
      }
    }
  }

  /** The length from which a family's fastest kernel was measured to beat braiding. */
  private static long breakEven(Recurrence recurrence) {
    return switch (recurrence.kernelName) {
      case "chorba_1024" -> 2048;
      case "chorba_2400", "chorba_2128" -> 4096;
      case "chorba_5712" -> 12288;
      default -> 16384;
    };
  }

  public Map<String, RawKernel> kernels() {
    return Collections.unmodifiableMap(kernels);
  }

  public Map<String, InPlaceChorba> destructiveKernels() {
    return Collections.unmodifiableMap(destructiveKernels);
  }

  /** Returns each default kernel's name by the first length that it serves. */
  public NavigableMap<Long, String> defaultTiers() {
    return new TreeMap<>(defaultTiers);
  }

  public long advanceByte(long state, int b) {
    return tables.advanceByte(state, b);
  }
}
