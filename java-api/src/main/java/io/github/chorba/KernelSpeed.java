package io.github.chorba;

/**
 * One result of {@link Crc#tune}: how fast a native kernel ran on this CPU.
 *
 * @param kernel the kernel's name
 * @param length the length of each input, in bytes
 * @param fromMainMemory whether the input had been put out of the caches
 * @param gigabytesPerSecond the speed that a quarter of its samples beat
 */
public record KernelSpeed(
    String kernel, long length, boolean fromMainMemory, double gigabytesPerSecond) {}
