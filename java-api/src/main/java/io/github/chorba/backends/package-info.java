/** The C library, the twin and {@code java.util.zip}, and which of them answers when. */
@NullMarked
package io.github.chorba.backends;

import org.jspecify.annotations.NullMarked;
