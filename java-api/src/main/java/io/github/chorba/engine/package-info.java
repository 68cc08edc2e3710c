/** Chooses a backend, and runs it over segments, files and threads. */
@NullMarked
package io.github.chorba.engine;

import org.jspecify.annotations.NullMarked;
