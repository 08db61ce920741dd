package dev.patois.language.piklib.modules;

import dev.patois.language.piklib.types.Calls;
import dev.patois.semantics.Builtin;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;

public final class UndeclaredGet implements SemanticsModule {
  @Override
  public String summary() {
    return "GET on an undeclared name gives that name, and the host is not called.";
  }

  @Override
  public void define(Rules rules) {
    rules.builtin(Calls.UNDECLARED_GET, Builtin.of(1, (name, context) -> name[0]));
  }
}
