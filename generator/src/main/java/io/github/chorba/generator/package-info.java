/** The mathematics behind the kernels, and the polynomials and schedules that they ship with. */
@NullMarked
package io.github.chorba.generator;

import org.jspecify.annotations.NullMarked;
