/** Runs the benchmarks, and writes their tables and charts. */
@NullMarked
package io.github.chorba.benchmarks.report;

import org.jspecify.annotations.NullMarked;
