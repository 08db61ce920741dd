/** Coverage-guided fuzzing with Jazzer. Only the {@code fuzz} profile builds it. */
package dev.patois.fuzz;
