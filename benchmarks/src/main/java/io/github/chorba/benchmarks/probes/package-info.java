/** Measurements that need a JVM of their own. */
@NullMarked
package io.github.chorba.benchmarks.probes;

import org.jspecify.annotations.NullMarked;
