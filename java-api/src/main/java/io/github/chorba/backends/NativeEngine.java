package io.github.chorba.backends;

import io.github.chorba.Backend;
import io.github.chorba.CrcInfo;
import io.github.chorba.KernelSpeed;
import io.github.chorba.backends.Settings.KernelChoice;
import io.github.chorba.bindings.LoadException;
import io.github.chorba.bindings.NativeKernel;
import io.github.chorba.bindings.NativeLibrary;
import io.github.chorba.bindings.NativeModel;
import io.github.chorba.model.Model;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The C library, which chooses among its kernels itself. */
final class NativeEngine extends Engine {
  private final NativeLibrary library;
  private final NativeModel nativeModel;
  private final List<String> notes = new ArrayList<>();
  private final Tuning tuning;

  NativeEngine(NativeLibrary library, Model model) throws LoadException {
    super(model);
    this.library = library;
    this.nativeModel =
        library.newModel(
            model.parameters().width(), model.parameters().polynomial(), model.reflected());
    List<KernelChoice> choices = Settings.kernelsFor(model);
    for (KernelChoice choice : choices) {
      kernels().stream()
          .filter(kernel -> kernel.name().equals(choice.kernel()))
          .findFirst()
          .ifPresentOrElse(
              kernel -> select(kernel, choice.start()), () -> notes.add(choice.ignored()));
    }
    // Each choice that could not be made has left a note.
    this.tuning = new Tuning(nativeModel, choices.size() > notes.size());
  }

  private void select(NativeKernel kernel, long start) {
    try {
      nativeModel.select(kernel, start);
    } catch (IllegalArgumentException full) {
      throw new IllegalArgumentException(
          "chorba.kernel makes more than 8 ranges of lengths, counting the defaults below them",
          full);
    }
  }

  @Override
  public long advance(long state, Object source, long offset, long length) {
    return nativeModel.advanceAny(state, source, offset, length);
  }

  @Override
  public long advanceSegment(long state, MemorySegment data) {
    return nativeModel.advance(state, data, 0, data.byteSize());
  }

  @Override
  public long advanceArray(long state, byte[] data, int offset, int length) {
    return nativeModel.advance(state, data, offset, length);
  }

  @Override
  public long advanceBuffer(long state, ByteBuffer data) {
    return data instanceof MappedByteBuffer direct
        ? nativeModel.advanceDirect(state, direct, 0, data.remaining())
        : nativeModel.advanceOnHeap(state, data, 0, data.remaining());
  }

  @Override
  public void advanceChunks(
      long state, MemorySegment data, long offset, int chunkLength, long[] states, int count) {
    nativeModel.advanceChunks(state, data, offset, chunkLength, states, count);
  }

  @Override
  public long advanceZeros(long state, long count) {
    return nativeModel.advanceZeros(state, count);
  }

  @Override
  public long copy(long state, MemorySegment from, MemorySegment to) {
    return NativeModel.canCopy(from, to)
        ? nativeModel.copy(state, from, to)
        : super.copy(state, from, to);
  }

  @Override
  public List<KernelSpeed> tune() {
    return tuning.tune();
  }

  List<NativeKernel> kernels() {
    return nativeModel.kernels();
  }

  @Override
  public CrcInfo info() {
    List<String> allNotes = new ArrayList<>(List.of("loaded " + library.source()));
    allNotes.addAll(notes);
    allNotes.addAll(tuning.settleAndDescribe());
    List<CrcInfo.Tier> tiers = new ArrayList<>();
    nativeModel.tuner().tiers().forEach((start, name) -> tiers.add(new CrcInfo.Tier(start, name)));
    for (String masked : Settings.maskedFeatures()) {
      boolean known = library.cpuFeatures(false).contains(masked.toLowerCase(Locale.ROOT));
      allNotes.add(
          Settings.MASK_VARIABLE + (known ? " masks " : " names no known feature: ") + masked);
    }
    return new CrcInfo(
        Backend.NATIVE, tiers, library.cpuFeatures(true), Optional.empty(), allNotes);
  }
}
