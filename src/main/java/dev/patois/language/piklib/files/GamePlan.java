package dev.patois.language.piklib.files;

import dev.patois.language.piklib.syntax.Words;
import dev.patois.language.piklib.world.Declaration;
import dev.patois.source.Fault;
import dev.patois.source.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The structure that {@code application.def} declares: an application, its episodes and scenes. */
public final class GamePlan {
  public static final String DEFINITION = "dane/application.def";

  /** The application, an episode or a scene. */
  public record Part(Declaration declaration) {
    public String name() {
      return declaration.name();
    }

    /** The property that lists its episodes or its scenes. */
    public String listKey() {
      return declaration.type().equals("APPLICATION") ? "EPISODES" : "SCENES";
    }

    /** The names of its episodes or its scenes. */
    public List<String> members() {
      List<String> names = new ArrayList<>();
      for (String name : declaration.word(listKey(), "").split(",", -1)) {
        if (!name.isBlank()) {
          names.add(Words.unquoted(name.strip()));
        }
      }
      return names;
    }

    /** The member that it starts with, or the empty name if it has none. */
    public String first() {
      String chosen = Words.unquoted(declaration.word("STARTWITH", ""));
      return chosen.isEmpty() ? members().stream().findFirst().orElse("") : chosen;
    }

    /** The plain path of its script. One that leads out of the game is a fault. */
    public String script() {
      String folder = Words.unquoted(declaration.text("PATH", ""));
      try {
        return GamePaths.resolve("dane/", (folder.isEmpty() ? "" : folder + "/") + name() + ".cnv");
      } catch (Fault refused) {
        throw refused.at(declaration.place("PATH"));
      }
    }
  }

  private final Map<String, Part> episodes = new LinkedHashMap<>();
  private final Map<String, Part> scenes = new LinkedHashMap<>();
  private final Map<String, List<Part>> episodesOfScene = new HashMap<>();
  private @Nullable Part application;

  public GamePlan(List<Declaration> definition) {
    for (Declaration object : definition) {
      Part part = new Part(object);
      String type = object.type();
      if (type.equals("APPLICATION") && application == null) {
        application = part;
      } else if (type.equals("SCENE")) {
        scenes.put(part.name(), part);
      } else if (type.equals("EPISODE")) {
        episodes.put(part.name(), part);
        part.members()
            .forEach(
                scene ->
                    episodesOfScene.computeIfAbsent(scene, unused -> new ArrayList<>()).add(part));
      }
    }
  }

  /** The plain path of the file that a CLASS names. */
  public static String classFile(String def) {
    return GamePaths.resolve("common/classes/", def);
  }

  public @Nullable Part application() {
    return application;
  }

  public Map<String, Part> episodes() {
    return episodes;
  }

  public Map<String, Part> scenes() {
    return scenes;
  }

  /** The episodes that list a scene. */
  public List<Part> episodesOf(String scene) {
    return episodesOfScene.getOrDefault(scene, List.of());
  }

  /** Says that there is no such scene or episode. */
  public static String lacks(String kind, String name, Map<String, Part> known) {
    return "there is no "
        + kind
        + " "
        + Wording.quote(name)
        + Wording.suggestion(name, known.keySet());
  }
}
