package dev.patois.language.piklib.game;

import dev.patois.language.piklib.data.DatabaseCursor;
import dev.patois.language.piklib.data.DatabaseObject;
import dev.patois.language.piklib.data.GroupObject;
import dev.patois.language.piklib.data.MultiArrayObject;
import dev.patois.language.piklib.data.RandObject;
import dev.patois.language.piklib.data.StructObject;
import dev.patois.language.piklib.data.VectorObject;
import dev.patois.language.piklib.syntax.Words;
import dev.patois.language.piklib.types.CommonMethods;
import dev.patois.language.piklib.types.HostObject;
import dev.patois.language.piklib.world.Declaration;
import dev.patois.language.piklib.world.Extension;
import dev.patois.language.piklib.world.HostCalls;
import dev.patois.language.piklib.world.Method;
import dev.patois.language.piklib.world.Methods;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.language.piklib.world.World;
import dev.patois.semantics.Builtin;
import dev.patois.semantics.Context;
import dev.patois.semantics.Rules;
import dev.patois.value.NullValue;
import dev.patois.value.Value;
import java.util.List;
import java.util.Map;

/** The types that a game has beyond the language's own. */
public final class GameTypes {
  /** The type of each object that needs no declaration. */
  public static final Map<String, String> BUILT_IN =
      Map.of(
          "RAND",
          "RAND",
          "RANDOM",
          "RAND",
          "SYSTEM",
          "SYSTEM",
          "MOUSE",
          "MOUSE",
          "KEYBOARD",
          "KEYBOARD");

  /** The host hears every call on its objects, but their clones and handlers are kept here. */
  private static final Methods<HostObject> OF_HOST = new Methods<>("host object");

  private static final Methods<HostObject> COMMON = CommonMethods.of("host object");

  static {
    OF_HOST.otherwise(
        (object, call) -> {
          Value answer = HostCalls.call(object, call);
          Method own = call.world().method(COMMON, call.method());
          boolean applies = own.isDeclared() && call.count() >= own.fewest();
          Value ours = applies ? own.call(object, call.arguments(), call.world()) : answer;
          return answer == NullValue.NULL ? ours : answer;
        });
  }

  private GameTypes() {}

  public static List<Methods<?>> all() {
    return List.of(
        ApplicationObject.METHODS,
        ClassObject.METHODS,
        CnvLoader.METHODS,
        DatabaseCursor.METHODS,
        DatabaseObject.METHODS,
        EpisodeObject.METHODS,
        GroupObject.METHODS,
        MultiArrayObject.METHODS,
        RandObject.METHODS,
        SceneObject.METHODS,
        StructObject.METHODS,
        SystemObject.METHODS,
        TimerObject.METHODS,
        VectorObject.METHODS);
  }

  /** Gives a dialect these types, and an ARRAY its files. */
  public static void define(Rules rules) {
    rules.builtin(
        Extension.OPEN,
        Builtin.of(
            1,
            (values, context) -> {
              World world = (World) values[0];
              world.extend(new GameWorld(world));
              return world;
            }));
    all().forEach(methods -> methods.declareIn(rules));
    ArrayFiles.define(rules);
  }

  static PiklibObject make(Declaration object, GameWorld game) {
    String name = object.name();
    Context context = game.world.machine();
    return switch (object.type()) {
      case "APPLICATION" -> new ApplicationObject(name);
      case "EPISODE" -> new EpisodeObject(name);
      case "SCENE" -> new SceneObject(name);
      case "CLASS" -> new ClassObject(name, object.text("DEF", ""));
      case "CNVLOADER" -> new CnvLoader(name);
      case "DATABASE" ->
          new DatabaseObject(name, Words.unquoted(object.word("MODEL", "")), game.storage);
      case "GROUP" -> new GroupObject(name);
      case "MULTIARRAY" ->
          new MultiArrayObject(name, object.integer("DIMENSIONS", 2, context), game.storage);
      case "RAND", "RANDOM" -> new RandObject(name);
      case "STRUCT" -> new StructObject(name, object.word("FIELDS", ""), context);
      case "SYSTEM" -> new SystemObject(name);
      case "TIMER" -> TimerObject.of(object, game.clock, context);
      case "VECTOR" -> VectorObject.of(object, context);
      default -> new HostObject(name, object.type(), OF_HOST);
    };
  }
}
