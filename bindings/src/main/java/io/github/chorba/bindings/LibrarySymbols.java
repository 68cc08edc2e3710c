package io.github.chorba.bindings;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The symbols of a library that stays mapped for as long as this class is loaded, so that a
 * redeployed application leaves no copy behind.
 *
 * <p>The addresses have no scope, which a downcall would check each time. None is needed: only
 * classes of this class's loader make the calls, and a running method keeps its loader alive.
 */
final class LibrarySymbols implements SymbolLookup {
  private static final Arena UNTIL_UNLOADED = Arena.ofAuto();

  private final SymbolLookup scoped;

  LibrarySymbols(Path file) {
    // Unlike System.load, a lookup belongs to no class loader, so any number of them can load.
    scoped = SymbolLookup.libraryLookup(file, UNTIL_UNLOADED);
  }

  @Override
  public Optional<MemorySegment> find(String name) {
    Optional<MemorySegment> symbol = scoped.find(name);
    return symbol.isEmpty() ? symbol : Optional.of(MemorySegment.ofAddress(symbol.get().address()));
  }
}
