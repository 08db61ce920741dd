package dev.patois.language.piklib.world;

import dev.patois.language.piklib.support.PastePoints;
import dev.patois.runtime.code.Thunk;
import org.jspecify.annotations.Nullable;

/** The code of a behaviour or a handler, with the places of its {@code $n} if it has any. */
public record CodeBlock(Thunk thunk, @Nullable PastePoints points) {}
