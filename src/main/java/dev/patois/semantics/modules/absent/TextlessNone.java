package dev.patois.semantics.modules.absent;

import static dev.patois.value.Type.NULL;

import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import dev.patois.source.Fault;

public final class TextlessNone implements SemanticsModule {
  @Override
  public String summary() {
    return "None has no text, so printing it is an error. As a result it still shows as None.";
  }

  @Override
  public void define(Rules rules) {
    rules.text(
        NULL,
        (nothing, context) -> {
          throw Fault.runtime("cannot turn " + context.typeName(nothing) + " into text");
        });
    rules.display(NULL, (nothing, context) -> "None");
  }
}
