package dev.patois.language.piklib.modules;

import dev.patois.language.piklib.types.Cell;
import dev.patois.language.piklib.types.NumberMethods;
import dev.patois.language.piklib.types.StringMethods;
import dev.patois.language.piklib.world.Invocation;
import dev.patois.language.piklib.world.Methods;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import java.util.Locale;

public final class LogAndLower implements SemanticsModule {
  @Override
  public String summary() {
    return "A DOUBLE has the method LOG, and a STRING has LOWER.";
  }

  @Override
  public void define(Rules rules) {
    Methods.provide(
        rules,
        "DOUBLE^LOG(number)",
        "Stores the natural logarithm of the argument.",
        (Cell cell, Invocation call) ->
            NumberMethods.store(cell, call, Math.log(call.fraction(0))));
    Methods.provide(
        rules,
        "STRING^LOWER()",
        "Stores the text in small letters.",
        (Cell cell, Invocation call) ->
            StringMethods.change(cell, call, text -> text.toLowerCase(Locale.ROOT)));
  }
}
