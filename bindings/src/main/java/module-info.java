/** The native kernels of Chorba. This is the only module that needs native access. */
module io.github.chorba.bindings {
  requires static org.jspecify;

  exports io.github.chorba.bindings to
      io.github.chorba;
}
