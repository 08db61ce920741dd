package dev.patois.language.piklib.game;

import dev.patois.language.piklib.data.DataObject;
import dev.patois.language.piklib.types.CommonMethods;
import dev.patois.language.piklib.world.HostCalls;
import dev.patois.language.piklib.world.Methods;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.language.piklib.world.World;
import dev.patois.value.StringValue;

/** An EPISODE, through which a script moves between scenes. */
final class EpisodeObject extends DataObject {
  static final Methods<EpisodeObject> METHODS = CommonMethods.of("EPISODE");

  static {
    METHODS.addAction(
        "GOTO(scene)",
        "Loads a scene at once. The calling code goes on in the old one.",
        (episode, call) -> GameWorld.of(call).stage.goTo(call.key(0), episode.name()));
    METHODS.addAction(
        "BACK()",
        "Loads the previous scene afresh.",
        (episode, call) -> GameWorld.of(call).stage.back(episode.name()));
    METHODS.add(
        "GETCURRENTSCENE()",
        "Returns the name of the scene.",
        (episode, call) -> StringValue.of(GameWorld.of(call).stage.scene()));
    METHODS.add(
        "GETLATESTSCENE()",
        "Returns the name of the previous scene.",
        (episode, call) -> StringValue.of(GameWorld.of(call).stage.previous()));
    METHODS.add("NEXT()", "Asks the host for the next scene.", HostCalls::call);
    METHODS.add("PREV()", "Asks the host for the scene before this one.", HostCalls::call);
    METHODS.add("RESTART()", "Asks the host to start the episode again.", HostCalls::call);
  }

  EpisodeObject(String name) {
    super(name, METHODS);
  }

  @Override
  protected PiklibObject copy(String newName, World world) {
    return new EpisodeObject(newName);
  }
}
