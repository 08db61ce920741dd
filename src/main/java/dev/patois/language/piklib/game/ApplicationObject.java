package dev.patois.language.piklib.game;

import dev.patois.language.piklib.data.DataObject;
import dev.patois.language.piklib.types.Behaviour;
import dev.patois.language.piklib.types.CommonMethods;
import dev.patois.language.piklib.world.HostCalls;
import dev.patois.language.piklib.world.Invocation;
import dev.patois.language.piklib.world.Methods;
import dev.patois.language.piklib.world.Namespace;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.language.piklib.world.Runs;
import dev.patois.language.piklib.world.World;
import dev.patois.runtime.Exited;
import dev.patois.source.Fault;
import dev.patois.source.Wording;
import dev.patois.value.NullValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.Locale;
import java.util.Map;

/** The APPLICATION. What concerns its window goes to the host. */
final class ApplicationObject extends DataObject {
  static final Methods<ApplicationObject> METHODS = CommonMethods.of("APPLICATION");

  /** The games' codes for languages, by Windows' number for each. */
  private static final Map<String, String> LANGUAGES =
      Map.of(
          "402", "BUL", "405", "CZE", "407", "NIE", "409", "ENG", "40E", "HUN", "415", "POL", "418",
          "ROU", "419", "RUS", "41B", "SLO");

  static {
    METHODS.add(
        "RUN(object, method, arguments...)",
        "Calls a method of the object with a name, if there is one.",
        (application, call) -> run(call));
    METHODS.add(
        "RUNENV(scene, behaviour)",
        "Runs a behaviour in the scope that declared it.",
        (application, call) -> runAtHome(call));
    METHODS.add(
        "GETLANGUAGE()",
        "Returns the three letters of the language.",
        (application, call) -> StringValue.of(GameWorld.of(call).storage.language()));
    METHODS.addAction(
        "SETLANGUAGE(lcid)",
        "Changes the language, given Windows' number for it, such as 0415.",
        (application, call) -> GameWorld.of(call).storage.setLanguage(language(call.key(0))));
    METHODS.addAction(
        "EXIT()",
        "Quits the game.",
        (application, call) -> {
          GameWorld.of(call).isOver = true;
          throw new Exited();
        });
    METHODS.otherwise(HostCalls::call);
  }

  ApplicationObject(String name) {
    super(name, METHODS);
  }

  @Override
  protected PiklibObject copy(String newName, World world) {
    return new ApplicationObject(newName);
  }

  private static Value run(Invocation call) {
    GameWorld game = GameWorld.of(call);
    boolean isKnown = call.object(0) != null || game.stage.scope().nearest(call.key(0)) != null;
    return isKnown ? game.runOn(call) : NullValue.NULL;
  }

  private static Value runAtHome(Invocation call) {
    World world = call.world();
    Behaviour behaviour = GameWorld.of(call).behaviour(call, 1);
    Namespace caller = world.names().enter(behaviour.home(world));
    try {
      return behaviour.run(Runs.NO_ARGUMENTS, world);
    } finally {
      world.names().enter(caller);
    }
  }

  /** Takes the number in hexadecimal, as scripts write it, or in decimal, or the code itself. */
  private static String language(String given) {
    String digits = given.replaceFirst("^(0X)?0*", "");
    String code =
        LANGUAGES.get(
            digits.matches("1\\d{3}")
                ? Integer.toHexString(Integer.parseInt(digits)).toUpperCase(Locale.ROOT)
                : digits);
    if (code == null && !given.matches("[A-Z]{3}")) {
      throw Fault.runtime("unknown language " + Wording.quote(given));
    }
    return code == null ? given : code;
  }
}
