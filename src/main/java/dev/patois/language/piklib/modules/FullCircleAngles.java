package dev.patois.language.piklib.modules;

import dev.patois.language.piklib.library.Cell;
import dev.patois.language.piklib.library.Methods;
import dev.patois.language.piklib.library.NumberMethods;
import dev.patois.semantics.Rules;
import dev.patois.semantics.SemanticsModule;
import java.util.List;

public final class FullCircleAngles implements SemanticsModule {
  @Override
  public String summary() {
    return "ARCTANEX gives angles from 0 up to 360.";
  }

  @Override
  public void define(Rules rules) {
    for (String type : List.of("INTEGER", "DOUBLE")) {
      Methods.provide(
          rules,
          Cell.class,
          type + "^ARCTANEX",
          2,
          (cell, call) -> {
            double degrees = NumberMethods.angle(call);
            return NumberMethods.storeAngle(cell, call, degrees < 0 ? degrees + 360 : degrees);
          });
    }
  }
}
