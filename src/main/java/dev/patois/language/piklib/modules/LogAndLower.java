package dev.patois.language.piklib.modules;

import dev.patois.language.piklib.library.Cell;
import dev.patois.language.piklib.library.Methods;
import dev.patois.language.piklib.library.NumberMethods;
import dev.patois.language.piklib.library.StringMethods;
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
        Cell.class,
        "DOUBLE^LOG",
        1,
        (cell, call) -> NumberMethods.store(cell, call, Math.log(call.fraction(0))));
    Methods.provide(
        rules,
        Cell.class,
        "STRING^LOWER",
        0,
        (cell, call) ->
            StringMethods.store(
                cell, call, StringMethods.text(cell, call).toLowerCase(Locale.ROOT)));
  }
}
