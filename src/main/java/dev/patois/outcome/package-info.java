/** What a run came to, as data that suites, reports and the inspecting commands share. */
@NullMarked
package dev.patois.outcome;

import org.jspecify.annotations.NullMarked;
