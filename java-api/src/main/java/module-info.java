import org.jspecify.annotations.NullMarked;

/** Fast CRCs of 1 to 64 bits, after Sam Russell's Chorba paper (arXiv:2412.16398). */
@NullMarked
module io.github.chorba {
  requires io.github.chorba.bindings;
  requires static org.jspecify;

  exports io.github.chorba;
}
