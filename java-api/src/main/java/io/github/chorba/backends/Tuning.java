package io.github.chorba.backends;

import io.github.chorba.KernelSpeed;
import io.github.chorba.bindings.NativeModel;
import io.github.chorba.bindings.Tuner;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** Decides whether a native model tunes itself, and puts the outcome into words. */
final class Tuning {
  private final NativeModel model;
  private final boolean isPinned;
  private final boolean whenBusy;

  /** {@code isPinned} says that a setting has chosen some of this model's kernels. */
  Tuning(NativeModel model, boolean isPinned) {
    this.model = model;
    this.isPinned = isPinned;
    this.whenBusy = Settings.tunesWhenBusy();
    if (whenBusy && !isPinned) {
      model.tuneWhenBusy();
    }
  }

  List<KernelSpeed> tune() {
    model.tuner().tune();
    return speeds();
  }

  private List<KernelSpeed> speeds() {
    return model.tuner().timings(model.kernels()).stream()
        .map(
            t ->
                new KernelSpeed(
                    t.kernel(), t.length(), t.fromMemory(), t.megabytesPerSecond() / 1e3))
        .toList();
  }

  /** Waits for a race that is due, and returns notes for {@code info()}. */
  List<String> settleAndDescribe() {
    if (isPinned) {
      return List.of("not tuned, because chorba.kernel has chosen");
    }
    if (!model.tuner().settle()) {
      return List.of(
          whenBusy
              ? "not tuned yet: that follows " + (Tuner.WORK_BEFORE_TUNING >> 20) + " MiB of work"
              : "not tuned, because chorba.tune is false");
    }
    Map<String, StringJoiner> heats = new LinkedHashMap<>();
    for (KernelSpeed speed : speeds()) {
      String input =
          speed.fromMainMemory() ? "from main memory" : "on " + speed.length() + " bytes";
      heats
          .computeIfAbsent(input, _ -> new StringJoiner(", ", "tuned " + input + ", in GB/s: ", ""))
          .add(String.format(Locale.ROOT, "%s %.1f", speed.kernel(), speed.gigabytesPerSecond()));
    }
    List<String> notes = new ArrayList<>();
    heats.values().forEach(heat -> notes.add(heat.toString()));
    return notes.isEmpty()
        ? List.of("tuned with no change: there was no rival, or too little time to judge one")
        : notes;
  }
}
