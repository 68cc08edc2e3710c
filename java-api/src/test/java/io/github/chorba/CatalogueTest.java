package io.github.chorba;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CatalogueTest {
  private static final byte[] DIGITS = "123456789".getBytes(US_ASCII);

  static Stream<List<String>> everyModel() {
    return Fixtures.rows("catalogue.tsv").stream();
  }

  @ParameterizedTest
  @MethodSource
  void everyModel(List<String> row) {
    CrcParameters parameters =
        new CrcParameters(
            Integer.parseInt(row.get(1)),
            Fixtures.hex(row.get(2)),
            Fixtures.hex(row.get(3)),
            Boolean.parseBoolean(row.get(4)),
            Boolean.parseBoolean(row.get(5)),
            Fixtures.hex(row.get(6)));
    Crc crc = Crc.named(row.getFirst());
    assertEquals(parameters, crc.parameters());
    assertEquals(row.getFirst(), crc.name());
    assertSame(crc, Crc.of(parameters));
    crc.aliases().forEach(alias -> assertSame(crc, Crc.named(alias), alias));
    assertEquals(
        Fixtures.hex(row.get(7)), ShiftRegister.crcOf(parameters, DIGITS, 0, 9), "the oracle");
    byte[] longer = Fixtures.randomBytes(40_001);
    for (Crc chosen : Fixtures.onEachBackend(crc)) {
      assertEquals(row.get(7), "0x" + chosen.toHex(chosen.compute(DIGITS)));
      assertEquals(
          ShiftRegister.crcOf(parameters, longer, 0, longer.length), chosen.compute(longer));
    }
    assertEquals(Fixtures.hex(row.get(7)), crc.fromBase64(crc.toBase64(Fixtures.hex(row.get(7)))));
  }

  @Test
  void listsTheWholeCatalogue() {
    assertEquals(112, Crc.names().size());
    assertEquals(everyModel().map(List::getFirst).toList(), Crc.names());
  }

  @ParameterizedTest
  @CsvSource({
    "crc32, CRC-32/ISO-HDLC", "CRC_32C, CRC-32/ISCSI", "Crc 64 NVMe, CRC-64/NVME",
        "cksum, CRC-32/CKSUM",
    "crc-16/ccitt-false, CRC-16/IBM-3740", "X-25, CRC-16/IBM-SDLC", "crc32bzip2, CRC-32/BZIP2",
        "crc8, CRC-8/SMBUS"
  })
  void ignoresCaseAndPunctuation(String typed, String name) {
    assertEquals(name, Crc.named(typed).name());
  }

  @ParameterizedTest
  @CsvSource({
    "crc32/bzip, CRC-32/BZIP2",
    "crc64nvem, CRC-64/NVME",
    "iscsi, CRC-32/ISCSI",
    "modbsu, CRC-16/MODBUS"
  })
  void suggestsNearNames(String typed, String meant) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> Crc.named(typed)).getMessage();
    assertTrue(message.contains(typed) && message.contains("did you mean " + meant), message);
  }

  @ParameterizedTest
  @CsvSource({
    "0,1,0,0,width",
    "65,1,0,0,width",
    "8,0,0,0,polynomial",
    "8,0x107,0,0,polynomial",
    "8,7,256,0,init",
    "8,7,0,-1,xorOut"
  })
  void namesTheWrongField(int width, long polynomial, long init, long xorOut, String field) {
    Exception thrown =
        assertThrows(
            IllegalArgumentException.class,
            () -> new CrcParameters(width, polynomial, init, true, true, xorOut));
    assertTrue(thrown.getMessage().startsWith(field), thrown.getMessage());
  }
}
