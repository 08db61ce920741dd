/** The benchmarks. {@link dev.patois.bench.Targets} runs them. */
@NullMarked
package dev.patois.bench;

import org.jspecify.annotations.NullMarked;
