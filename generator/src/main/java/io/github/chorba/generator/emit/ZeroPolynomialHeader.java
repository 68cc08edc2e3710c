package io.github.chorba.generator.emit;

import io.github.chorba.generator.Family;
import io.github.chorba.generator.Variant;
import io.github.chorba.generator.ZeroPolynomial;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The families and their zero polynomials, as data for the C templates. */
final class ZeroPolynomialHeader {
  private ZeroPolynomialHeader() {}

  static String text() {
    List<Family> all = List.of(Family.values());
    StringBuilder text = new StringBuilder("\nenum family { FAMILY_ANY, ");
    text.append(Text.commas(all.stream().map(family -> "FAMILY_" + family).toList()));
    text.append(" };\n\n").append(eachOf("FOR_EACH_FAMILY", all));
    text.append(
        eachOf(
            "FOR_EACH_GENERATOR_FAMILY",
            Arrays.stream(Family.values()).filter(Family::runsItsGenerator).toList()));
    text.append(
        """

        static const struct {
          enum family family;
          int width;
          uint64_t polynomial;
        } family_generators[] = {
        """);
    for (Family family : all) {
      text.append(
          "    {FAMILY_%s, %d, 0x%X},\n"
              .formatted(family, family.generator().width(), family.generator().polynomial()));
    }
    text.append("};\n");
    all.forEach(family -> appendPolynomials(text, family));
    return text.toString();
  }

  private static String eachOf(String macro, List<Family> families) {
    List<String> calls = families.stream().map(f -> "DO(%s, %s)".formatted(f.id(), f)).toList();
    return "#define %s(DO) \\\n  %s\n".formatted(macro, Text.wrapped(calls, "", " \\\n  "));
  }

  private static void appendPolynomials(StringBuilder text, Family family) {
    Map<String, ZeroPolynomial> zeros = new LinkedHashMap<>();
    zeros.put("generator", family.generator().asZeroPolynomial());
    text.append('\n');
    for (Variant variant : family.variants()) {
      zeros.put(variant.zeroId(), variant.zero());
      if (variant.zeroId().equals("sparse") && variant.wordBits() == Long.SIZE) {
        text.append("#define NAME_%s_SPARSE \"%s\"\n".formatted(family, variant.name()));
      }
    }
    zeros.forEach(
        (id, zero) ->
            text.append(
                """
                #define DEGREE_%s_%s %d
                static const zero_polynomial zero_%s_%s = {%d, {%s}};
                """
                    .formatted(
                        family,
                        id.toUpperCase(Locale.ROOT),
                        zero.degree(),
                        family.id(),
                        id,
                        zero.distances().size(),
                        Text.commas(zero.distances()))));
  }
}
