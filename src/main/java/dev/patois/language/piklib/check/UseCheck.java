package dev.patois.language.piklib.check;

import dev.patois.ast.Node;
import dev.patois.language.piklib.files.FileTree;
import dev.patois.language.piklib.files.GamePlan;
import dev.patois.language.piklib.syntax.Words;
import dev.patois.language.piklib.world.Methods;
import dev.patois.language.piklib.world.NameTable;
import dev.patois.semantics.Builtin;
import dev.patois.semantics.Signature;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks what one file's code asks of objects: that they exist, and have such methods. */
final class UseCheck {
  /**
   * Looking for a near name reads every name in scope, so it is done for the first warnings only.
   */
  private static final int MOST_SUGGESTIONS = 5;

  private record Question(String key, boolean seesCallers) {}

  private final GameCheck game;
  private final GameScopes scopes;
  private final FileScope scope;
  private final Map<Question, List<FileScope.Known>> answers = new HashMap<>();
  private int suggestions;

  UseCheck(GameCheck game, GameScopes scopes, FileScope scope) {
    this.game = game;
    this.scopes = scopes;
    this.scope = scope;
  }

  void check(ScriptOutline script) {
    script.uses.forEach(this::use);
    script.references.forEach(name -> require(name.kind(), name.name(), name.span(), name.site()));
    script.instructions.forEach(this::instruction);
  }

  private List<FileScope.Known> meanings(String key, ScriptOutline.Site site) {
    boolean seesCallers = !site.isHandler() && !game.runsOnlyAtHome(site.owner().name(), scope);
    return answers.computeIfAbsent(
        new Question(key, seesCallers), question -> scopes.meanings(key, scope, seesCallers));
  }

  private boolean isBeyondKnowing(String key) {
    return key.contains("$") || game.loose.isLocal(key);
  }

  private void require(String kind, String key, Span span, ScriptOutline.Site site) {
    if (!isBeyondKnowing(key) && meanings(key, site).isEmpty()) {
      missing(kind, key, span);
    }
  }

  private void missing(String kind, String key, Span span) {
    if (scope.isAdrift || game.loose.mayBeMade(key)) {
      return;
    }
    Set<String> near = new HashSet<>();
    if (suggestions++ < MOST_SUGGESTIONS) {
      scope.around().forEach(outer -> near.addAll(outer.names.keySet()));
    }
    game.warn(
        span,
        "there is no "
            + kind
            + " "
            + Wording.quote(key)
            + " in scope here"
            + Wording.suggestion(key, near));
  }

  private void use(ScriptOutline.Use use) {
    boolean isOwner = use.target().equals(NameTable.THIS) && use.site().isHandler();
    if (isBeyondKnowing(use.target()) && !isOwner) {
      return;
    }
    List<FileScope.Known> meanings =
        meanings(isOwner ? use.site().owner().name() : use.target(), use.site());
    if (meanings.isEmpty()) {
      if (!mayBeInstance(use.method())) {
        missing(
            use.method().startsWith("RUN") ? "behaviour" : "object",
            use.target(),
            use.targetSpan());
      }
    } else if (!use.method().contains("$")
        && meanings.stream().allMatch(known -> complaint(known, use) != null)) {
      game.warn(use.methodSpan(), Objects.requireNonNull(complaint(meanings.get(0), use)));
    } else {
      namedArguments(meanings.get(0).type(), use);
    }
  }

  /** Whether a method belongs to a class whose instances' names are built at run time. */
  private boolean mayBeInstance(String method) {
    return scopes.classesOfBuiltNames.stream()
        .anyMatch(made -> method.contains("$") || hasBehaviour(made.inside(), method));
  }

  private static boolean hasBehaviour(@Nullable FileScope inside, String method) {
    return inside == null
        || method.equals("GETNAME")
        || inside.nearest(method).stream().anyMatch(known -> known.type().equals("BEHAVIOUR"));
  }

  /** What is wrong with a call if its target is this object, or null if nothing is. */
  private @Nullable String complaint(FileScope.Known target, ScriptOutline.Use use) {
    if (target.type().equals("INSTANCE")) {
      return hasBehaviour(target.inside(), use.method())
          ? null
          : "the class of "
              + Wording.quote(use.target())
              + " has no method "
              + Wording.quote(use.method());
    }
    Methods<?> methods = game.methodsOf(target.type());
    if (methods == null) {
      return null;
    }
    Signature method = methods.signature(use.method(), game.semantics);
    if (method == null) {
      return methods.takesAny() ? null : methods.lacks(use.method());
    }
    return wrongCount(use.method(), method.fewest(), method.most(), use.arguments());
  }

  /** Pasted text may hold commas, and so stand for several arguments. */
  private static @Nullable String wrongCount(
      String name, int fewest, int most, List<Node> arguments) {
    int count = arguments.size();
    boolean mayGrow =
        arguments.stream()
            .anyMatch(
                argument ->
                    argument instanceof Node.Name word && Words.nextPlaceholder(word.id(), 0) >= 0);
    if (count <= most && (count >= fewest || mayGrow)) {
      return null;
    }
    String wanted =
        most == Integer.MAX_VALUE
            ? "at least " + Wording.count(fewest, "argument")
            : (fewest == most ? "" : fewest + " to ") + Wording.count(most, "argument");
    return name + " takes " + wanted + ", but is given " + count;
  }

  /** Checks the arguments that name a scene, a behaviour or an object. */
  private void namedArguments(String type, ScriptOutline.Use use) {
    switch (use.method().equals("ADDBEHAVIOUR") ? use.method() : type + "^" + use.method()) {
      case "EPISODE^GOTO" -> scene(use);
      case "ADDBEHAVIOUR", "APPLICATION^RUNENV" -> argument(use, 1, "behaviour");
      case "SCENE^RUNCLONES" -> {
        argument(use, 0, "object");
        argument(use, 3, "behaviour");
      }
      case "SCENE^REMOVECLONES", "ARRAY^COPYTO", "RAND^GETPLENTY" -> argument(use, 0, "object");
      default -> {}
    }
  }

  private @Nullable String name(ScriptOutline.Use use, int index) {
    String text =
        index < use.arguments().size() ? scopes.textOf(use.arguments().get(index), scope) : null;
    return text == null ? null : FileTree.fold(text);
  }

  private void scene(ScriptOutline.Use use) {
    String key = name(use, 0);
    boolean mayBeVariable =
        key != null
            && use.arguments().get(0) instanceof Node.Name
            && (scope.isAdrift || game.loose.mayBeMade(key));
    if (key != null && !mayBeVariable && !scopes.plan.scenes().containsKey(key)) {
      game.warn(use.arguments().get(0).span(), GamePlan.lacks("scene", key, scopes.plan.scenes()));
    }
  }

  /**
   * The methods of a scene or the application also look in the current scene, wherever they are
   * called.
   */
  private void argument(ScriptOutline.Use use, int index, String kind) {
    String key = name(use, index);
    if (key != null
        && !key.isEmpty()
        && !isBeyondKnowing(key)
        && scopes.meanings(key, scope, true).isEmpty()) {
      missing(kind, key, use.arguments().get(index).span());
    }
  }

  private void instruction(Node node) {
    if (node instanceof Node.Fail mistake) {
      game.warn(node.span(), mistake.message());
    } else if (node instanceof Node.Builtin call && !call.name().contains("$")) {
      Builtin known = game.semantics.builtin(call.name());
      String complaint =
          known == null
              ? null
              : wrongCount(call.name(), known.fewest(), known.most(), call.arguments());
      if (complaint != null) {
        game.warn(node.span(), complaint);
      }
    }
  }
}
