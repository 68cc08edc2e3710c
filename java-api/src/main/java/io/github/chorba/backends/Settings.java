package io.github.chorba.backends;

import io.github.chorba.Backend;
import io.github.chorba.model.Catalogue;
import io.github.chorba.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the settings that choose backends and kernels. */
final class Settings {
  static final String MASK_VARIABLE = "CHORBA_DISABLE_CPU_FEATURES";

  private static final String KERNEL = "chorba.kernel";

  /** One entry of {@code -Dchorba.kernel}: use this kernel for all lengths from a start up. */
  record KernelChoice(String kernel, long start) {
    /** Not an error, so that one setting can serve several CRCs and a fleet of unlike CPUs. */
    String ignored() {
      return KERNEL
          + " is ignored for "
          + kernel
          + ": this CRC has no such kernel on this backend and CPU";
    }
  }

  private Settings() {}

  /** Reads {@code -Dchorba.backend}. Null stands for auto. */
  static @Nullable Backend backend() {
    String setting = System.getProperty("chorba.backend", "");
    return switch (setting.strip().toLowerCase(Locale.ROOT)) {
      case "", "auto" -> null;
      case "native" -> Backend.NATIVE;
      case "java" -> Backend.JAVA;
      default ->
          throw new IllegalArgumentException(
              "chorba.backend must be auto, native or java, not \"" + setting + "\"");
    };
  }

  /** Reads {@code -Dchorba.tune}. */
  static boolean tunesWhenBusy() {
    String setting = System.getProperty("chorba.tune", "");
    return switch (setting.strip().toLowerCase(Locale.ROOT)) {
      case "", "true" -> true;
      case "false" -> false;
      default ->
          throw new IllegalArgumentException(
              "chorba.tune must be true or false, not \"" + setting + "\"");
    };
  }

  /** Whether the choice of backend and kernels is left to the library. */
  static boolean isAutomatic() {
    // Read now, so that a bad value fails the first call and not one in the middle of a job.
    var _ = tunesWhenBusy();
    return backend() == null && !namesKernels();
  }

  static boolean namesKernels() {
    return !System.getProperty(KERNEL, "").isBlank();
  }

  static List<KernelChoice> kernelsFor(Model model) {
    String setting = System.getProperty(KERNEL, "");
    List<KernelChoice> choices = new ArrayList<>();
    if (!namesKernels()) {
      return choices;
    }
    Pattern form = Pattern.compile("(?:([^:]+):)?(\\w+)(?:@(\\d{1,18}))?");
    for (String entry : setting.split(",", -1)) {
      Matcher parts = form.matcher(entry.strip());
      if (!parts.matches()) {
        throw new IllegalArgumentException(
            KERNEL + " has \"" + entry + "\" where [CRC:]KERNEL[@LENGTH] belongs");
      }
      if (parts.group(1) == null
          || Catalogue.named(parts.group(1)).parameters().equals(model.parameters())) {
        choices.add(
            new KernelChoice(
                parts.group(2), parts.group(3) == null ? 0 : Long.parseLong(parts.group(3))));
      }
    }
    return choices;
  }

  /** Returns the CPU features that the C library is asked not to use, as they were typed. */
  static List<String> maskedFeatures() {
    List<String> features = new ArrayList<>();
    for (String feature : System.getenv().getOrDefault(MASK_VARIABLE, "").split("[, ]", -1)) {
      if (!feature.isEmpty()) {
        features.add(feature);
      }
    }
    return features;
  }
}
