/** The pure-Java kernels. */
@NullMarked
package io.github.chorba.twin;

import org.jspecify.annotations.NullMarked;
