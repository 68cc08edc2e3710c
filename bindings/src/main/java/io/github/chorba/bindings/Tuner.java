package io.github.chorba.bindings;

import io.github.chorba.bindings.generated.Libchorba;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Has the C library race a model's kernels, once, and tells what it measured and chose. */
public final class Tuner {
  /** A CRC that has had less work than this is not worth a race. */
  public static final long WORK_BEFORE_TUNING = 32 << 20;

  /** Shorter inputs keep their default kernels, so they do not count as work. */
  public static final long SHORTEST_TUNED = 1 << 10;

  /** A kernel's speed on inputs of one length. */
  public record Timing(String kernel, long length, boolean fromMemory, long megabytesPerSecond) {}

  /** Apart from the tuner, so that a thread which runs it needs few classes. */
  private static final class Race implements Runnable {
    /** Two races at once would disturb each other. */
    private static final Object TRACK = new Object();

    private final MemorySegment model;
    private volatile boolean isOver;

    Race(MemorySegment model) {
      this.model = model;
    }

    @Override
    public void run() {
      synchronized (TRACK) {
        synchronized (this) {
          // With no memory for the race, the defaults stay.
          if (!isOver) {
            Libchorba.chorba_model_tune(model);
            isOver = true;
          }
        }
      }
    }
  }

  private final Race race;
  private final AtomicLong work = new AtomicLong();
  private @Nullable Background background;

  Tuner(MemorySegment model) {
    this.race = new Race(model);
  }

  /** Links the race's downcall, so that the loader pays for that and not the first race. */
  static void link() {
    var _ = Libchorba.chorba_model_tune$handle();
  }

  /** Counts some work, and returns whether the race has started. */
  boolean startsAfter(long bytes) {
    return work.addAndGet(bytes) >= WORK_BEFORE_TUNING
        && (race.isOver || background().startGradually());
  }

  private synchronized Background background() {
    if (background == null) {
      background = new Background("chorba-tuner", race);
    }
    return background;
  }

  /** Runs the race on this thread, or waits for the one that is running. */
  public void tune() {
    race.run();
  }

  /** Whether the race is over. If one is due, this runs it or waits for it. */
  public boolean settle() {
    if (work.get() >= WORK_BEFORE_TUNING && !race.isOver) {
      tune();
    }
    return race.isOver;
  }

  /** Returns each chosen kernel's name by the first length that it serves, ascending. */
  public Map<Long, String> tiers() {
    Map<Long, String> tiers = new LinkedHashMap<>();
    synchronized (race) {
      for (int tier = 0; ; tier++) {
        MemorySegment kernel = Libchorba.chorba_tier_kernel(race.model, tier);
        if (kernel.address() == 0) {
          return tiers;
        }
        tiers.put(Libchorba.chorba_tier_start(race.model, tier), NativeKernel.nameOf(kernel));
      }
    }
  }

  /** Returns what the race measured of these kernels, by ascending length. */
  public List<Timing> timings(List<NativeKernel> kernels) {
    List<Timing> timings = new ArrayList<>();
    for (int heat = 0; race.isOver && Libchorba.chorba_heat_length(heat) != 0; heat++) {
      long length = Libchorba.chorba_heat_length(heat);
      boolean isLast = Libchorba.chorba_heat_length(heat + 1) == 0;
      for (NativeKernel kernel : kernels) {
        long speed = Libchorba.chorba_heat_speed(race.model, kernel.pointer(), heat);
        if (speed != 0) {
          timings.add(new Timing(kernel.name(), length, isLast, speed));
        }
      }
    }
    return timings;
  }
}
