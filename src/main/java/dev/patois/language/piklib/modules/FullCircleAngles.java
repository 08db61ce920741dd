package dev.patois.language.piklib.modules;

import dev.patois.language.piklib.types.Cell;
import dev.patois.language.piklib.types.NumberMethods;
import dev.patois.language.piklib.world.Invocation;
import dev.patois.language.piklib.world.Methods;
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
          type + "^ARCTANEX(y, x, offset?)",
          "Stores the angle of a vector, from 0 up to 360 degrees.",
          (Cell cell, Invocation call) -> {
            double degrees = NumberMethods.angle(call);
            return NumberMethods.storeAngle(cell, call, degrees < 0 ? degrees + 360 : degrees);
          });
    }
  }
}
