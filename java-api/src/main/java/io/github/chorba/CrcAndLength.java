package io.github.chorba;

/**
 * All that {@link Crc#combine} needs to know about some bytes.
 *
 * @param crc their CRC
 * @param length how many there were
 */
public record CrcAndLength(long crc, long length) {}
