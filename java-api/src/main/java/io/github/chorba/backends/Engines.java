package io.github.chorba.backends;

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
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The backends of one CRC, each set up when first wanted. Threads that race build equal ones. */
final class Engines {
  private final Model model;
  private @Nullable NativeEngine nativeEngine;
  private volatile @Nullable Twin twin;
  private volatile @Nullable TwinEngine twinEngine;
  private volatile @Nullable JdkKernel jdk;
  private volatile @Nullable StartingEngine starting;
  private volatile @Nullable Engine settled;

  Engines(Model model) {
    this.model = model;
  }

  Model model() {
    return model;
  }

  /** Returns the default engine, once that is final. */
  @Nullable Engine settled() {
    return settled;
  }

  /** Returns the default engine, or one that stands in for it while the library loads. */
  Engine byDefault() {
    Engine known = settled;
    if (known == null) {
      known = starting;
    }
    if (known != null) {
      return known;
    }
    if (!Settings.isAutomatic() || NativeLibrary.wasTried()) {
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
      Backend backend = Settings.backend();
      chosen = backend == null ? fastestAvailable() : on(backend);
      settled = chosen;
    }
    return chosen;
  }

  Engine on(Backend backend) {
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

  /** Returns the kernel on {@code java.util.zip}, which only a model with its states may use. */
  JdkKernel jdk() {
    JdkKernel built = jdk;
    if (built == null) {
      built = new JdkKernel(model);
      jdk = built;
    }
    return built;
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
  long advanceByte(long state, int b) {
    return twin().advanceByte(state, b);
  }

  List<Kernel> kernels(boolean guarded) {
    List<Kernel> kernels = new ArrayList<>();
    for (NativeKernel kernel : nativeKernels()) {
      kernels.add(
          new NamedKernel.Reading(kernel.name(), Backend.NATIVE, model, guarded, kernel::advance));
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
                        guarded,
                        (state, data) -> kernel.advance(state, data, 0, data.byteSize()))));
    return List.copyOf(kernels);
  }

  List<DestructiveKernel> destructiveKernels(boolean guarded) {
    List<DestructiveKernel> kernels = new ArrayList<>();
    for (NativeKernel kernel : nativeKernels()) {
      if (kernel.canConsume()) {
        kernels.add(
            new NamedKernel.Consuming(
                kernel.name(), Backend.NATIVE, model, guarded, kernel::consume));
      }
    }
    twin()
        .destructiveKernels()
        .forEach(
            (name, kernel) ->
                kernels.add(
                    new NamedKernel.Consuming(
                        name, Backend.JAVA, model, guarded, kernel::consume)));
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
