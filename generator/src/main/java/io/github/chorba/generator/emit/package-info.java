/** Writes the generated C and Java sources. */
@NullMarked
package io.github.chorba.generator.emit;

import org.jspecify.annotations.NullMarked;
