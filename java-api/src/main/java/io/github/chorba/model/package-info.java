/** What a CRC is, apart from any kernel: its arithmetic and its names. */
@NullMarked
package io.github.chorba.model;

import org.jspecify.annotations.NullMarked;
