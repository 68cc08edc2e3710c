/** CRCs of 1 to 64 bits. Start at {@link io.github.chorba.Crc}. */
@NullMarked
package io.github.chorba;

import org.jspecify.annotations.NullMarked;
