/** JMH benchmarks of the public API and its peers. */
@NullMarked
package io.github.chorba.benchmarks;

import org.jspecify.annotations.NullMarked;
