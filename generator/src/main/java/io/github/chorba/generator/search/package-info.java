/** Searches for zero polynomials and ring schedules. */
@NullMarked
package io.github.chorba.generator.search;

import org.jspecify.annotations.NullMarked;
