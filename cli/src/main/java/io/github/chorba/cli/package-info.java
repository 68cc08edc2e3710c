/** The {@code chorba} command. */
@NullMarked
package io.github.chorba.cli;

import org.jspecify.annotations.NullMarked;
