/** Loads libchorba and calls it. Internal to Chorba: not an API. */
@NullMarked
package io.github.chorba.bindings;

import org.jspecify.annotations.NullMarked;
