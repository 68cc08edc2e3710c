package io.github.chorba.engine;

import io.github.chorba.Backend;
import io.github.chorba.DestructiveKernel;
import io.github.chorba.Kernel;
import io.github.chorba.bindings.LoadException;
import io.github.chorba.bindings.NativeKernel;
import io.github.chorba.bindings.NativeLibrary;
import io.github.chorba.model.Model;
import io.github.chorba.twin.Twin;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The backends of one CRC, each set up when first wanted. Threads that race build equal ones. */
public final class Engines {
  private final Model model;
  private @Nullable NativeEngine nativeEngine;
  private volatile @Nullable Twin twin;
  private volatile @Nullable TwinEngine twinEngine;
  private volatile @Nullable StartingEngine starting;
  private volatile @Nullable Engine settled;

  public Engines(Model model) {
    this.model = model;
  }

  public Model model() {
    return model;
  }

  /** Returns the default engine, once that is final. */
  public @Nullable Engine settled() {
    return settled;
  }

  /** Returns the default engine, or one that stands in for it while the library loads. */
  public Engine byDefault() {
    Engine known = settled;
    if (known == null) {
      known = starting;
    }
    if (known != null) {
      return known;
    }
    if (configuredBackend() != null || KernelChoice.isConfigured() || NativeLibrary.wasTried()) {
      return settle();
    }
    StartingEngine standIn = new StartingEngine(this);
    starting = standIn;
    return standIn;
  }

  /** Makes the default engine final, and waits for the library if that takes it. */
  Engine settle() {
    Engine chosen = settled;
    if (chosen == null) {
      Backend backend = configuredBackend();
      chosen = backend == null ? fastestAvailable() : on(backend);
      settled = chosen;
    }
    return chosen;
  }

  /** Reads {@code -Dchorba.backend}. Null stands for auto. */
  private static @Nullable Backend configuredBackend() {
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

  public Engine on(Backend backend) {
    try {
      return backend == Backend.JAVA ? twinEngine() : nativeEngine();
    } catch (LoadException e) {
      throw new IllegalStateException("the native backend is unavailable: " + e.getMessage(), e);
    }
  }

  private Engine fastestAvailable() {
    try {
      return nativeEngine();
    } catch (LoadException e) {
      return new FallbackEngine(this, Optional.ofNullable(e.getMessage()));
    }
  }

  Engine twinEngine() {
    TwinEngine built = twinEngine;
    if (built == null) {
      built = new TwinEngine(model, twin());
      twinEngine = built;
    }
    return built;
  }

  private synchronized NativeEngine nativeEngine() throws LoadException {
    if (nativeEngine == null) {
      nativeEngine = new NativeEngine(NativeLibrary.load(), model);
    }
    return nativeEngine;
  }

  private Twin twin() {
    Twin built = twin;
    if (built == null) {
      built = new Twin(model);
      twin = built;
    }
    return built;
  }

  /** One byte is not worth a downcall. */
  public long advanceByte(long state, int b) {
    return twin().advanceByte(state, b);
  }

  public List<Kernel> kernels() {
    List<Kernel> kernels = new ArrayList<>();
    for (NativeKernel kernel : nativeKernels()) {
      kernels.add(new NamedKernel.Reading(kernel.name(), Backend.NATIVE, model, kernel::advance));
    }
    twin()
        .kernels()
        .forEach(
            (name, kernel) ->
                kernels.add(
                    new NamedKernel.Reading(
                        name,
                        Backend.JAVA,
                        model,
                        (state, data) -> kernel.advance(state, data, 0, data.byteSize()))));
    return List.copyOf(kernels);
  }

  public List<DestructiveKernel> destructiveKernels() {
    List<DestructiveKernel> kernels = new ArrayList<>();
    for (NativeKernel kernel : nativeKernels()) {
      if (kernel.canConsume()) {
        kernels.add(
            new NamedKernel.Consuming(kernel.name(), Backend.NATIVE, model, kernel::consume));
      }
    }
    twin()
        .destructiveKernels()
        .forEach(
            (name, kernel) ->
                kernels.add(new NamedKernel.Consuming(name, Backend.JAVA, model, kernel::consume)));
    return List.copyOf(kernels);
  }

  private List<NativeKernel> nativeKernels() {
    try {
      return nativeEngine().kernels();
    } catch (LoadException unavailable) {
      return List.of();
    }
  }
}
