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
  private static final long BRAIDING_FROM = 128;
  private static final long NEVER = -1;

  private final Tables tables;
  private final Map<String, RawKernel> kernels = new LinkedHashMap<>();
  private final Map<String, InPlaceChorba> destructiveKernels = new LinkedHashMap<>();
  private final NavigableMap<Long, String> defaultTiers = new TreeMap<>();

  public Twin(Model model) {
    this(model, new Bitwise(model));
  }

  /** {@code lastBits} takes what the Chorba kernels leave, which lets a test see that. */
  Twin(Model model, RawKernel lastBits) {
    Bitwise bitwise = new Bitwise(model);
    tables = new Tables(bitwise, model.parameters().width());
    kernels.put("bitwise", bitwise);
    kernels.put("sarwate", tables.kernel(1));
    kernels.put("slicing_4", tables.kernel(4));
    kernels.put("slicing_8", tables.kernel(8));
    kernels.put("braiding", tables.kernel(Tables.ROW));
    if (model.hasZipStates()) {
      kernels.put("slicing_16", new Slicing16(model));
      defaultTiers.put(0L, "slicing_16");
    } else {
      defaultTiers.put(0L, "slicing_8");
      defaultTiers.put(BRAIDING_FROM, "braiding");
    }

    // A family lists chorba_small first, which finishes the rest.
    RawKernel finisher = lastBits;
    for (Recurrence recurrence : Recurrence.values()) {
      if (model.hasGenerator(recurrence.width, recurrence.polynomial)) {
        RawKernel kernel = new WindowedChorba(recurrence, model.reflected(), finisher);
        kernels.put(recurrence.kernelName, kernel);
        if (recurrence.destructive) {
          destructiveKernels.put(recurrence.kernelName, new InPlaceChorba(recurrence, finisher));
        }
        if (recurrence.wordBits == 1) {
          finisher = kernel;
        }
        if (fastestFrom(recurrence) != NEVER) {
          defaultTiers.put(fastestFrom(recurrence), recurrence.kernelName);
        }
      }
    }
  }

  /** The length from which a kernel was measured to be its family's fastest. */
  private static long fastestFrom(Recurrence recurrence) {
    return switch (recurrence) {
      case GO_ISO_GENERATOR_64_BITS -> 1536;
      case XFER_GENERATOR_64_BITS_UNROLLED_32 -> 4096;
      case CRC32_CHORBA_2400 -> 4608;
      case CRC32C_CHORBA_2128 -> 6144;
      case GO_ISO_CHORBA_1024 -> 8192;
      case NVME_CHORBA_6184 -> 16_384;
      case ECMA_CHORBA_7136 -> 20_480;
      case XFER_CHORBA_5712 -> 32_768;
      default -> NEVER;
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
