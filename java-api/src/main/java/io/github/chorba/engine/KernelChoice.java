package io.github.chorba.engine;

import io.github.chorba.model.Catalogue;
import io.github.chorba.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One entry of {@code -Dchorba.kernel}: use this kernel for all lengths from {@code start} up. */
record KernelChoice(String kernel, long start) {
  private static final String PROPERTY = "chorba.kernel";

  static boolean isConfigured() {
    return !System.getProperty(PROPERTY, "").isBlank();
  }

  static List<KernelChoice> configuredFor(Model model) {
    String setting = System.getProperty(PROPERTY, "");
    List<KernelChoice> choices = new ArrayList<>();
    if (!isConfigured()) {
      return choices;
    }
    Pattern form = Pattern.compile("(?:([^:]+):)?(\\w+)(?:@(\\d{1,18}))?");
    for (String entry : setting.split(",", -1)) {
      Matcher parts = form.matcher(entry.strip());
      if (!parts.matches()) {
        throw new IllegalArgumentException(
            PROPERTY + " has \"" + entry + "\" where [CRC:]KERNEL[@LENGTH] belongs");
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

  /** Not an error, so that one setting can serve several CRCs and a fleet of unlike CPUs. */
  String ignored() {
    return PROPERTY
        + " is ignored for "
        + kernel
        + ": this CRC has no such kernel on this backend and CPU";
  }
}
