package dev.patois.language.piklib.check;

import dev.patois.ast.Node;
import dev.patois.ast.Trees;
import dev.patois.language.piklib.files.FileTree;
import dev.patois.language.piklib.files.ObjectFiles;
import dev.patois.language.piklib.syntax.Words;
import dev.patois.language.piklib.world.Declaration;
import dev.patois.source.Span;
import java.util.ArrayList;
import java.util.List;

/** What one object file declares, and what its code asks of other objects. */
final class ScriptOutline {
  /**
   * Where some code stands.
   *
   * @param isHandler whether it always runs in its own file's scope, unlike a behaviour
   */
  record Site(Declaration owner, boolean isHandler) {}

  /** A call whose target is spelled out. The names are in capitals, and may hold a {@code $n}. */
  record Use(
      Site site,
      String target,
      Span targetSpan,
      String method,
      Span methodSpan,
      List<Node> arguments) {}

  /** A name that must stand for a behaviour, or for some other kind of object. */
  record Reference(Site site, String kind, String name, Span span) {}

  final String path;
  final List<Declaration> objects = new ArrayList<>();
  final List<Use> uses = new ArrayList<>();
  final List<Reference> references = new ArrayList<>();

  /** Its instructions, and the mistakes that the front end saw in some. */
  final List<Node> instructions = new ArrayList<>();

  private final LooseNames loose;

  ScriptOutline(String path, Node file, LooseNames loose) {
    this.path = path;
    this.loose = loose;
    for (Node statement : Trees.children(file)) {
      if (statement instanceof Node.Builtin call && call.name().equals("declare")) {
        Declaration object = ObjectFiles.outline(call);
        objects.add(object);
        List<Node> parts = call.arguments();
        for (int i = 1; i + 1 < parts.size(); i += 2) {
          property(object, ((Node.Literal) parts.get(i)).text(), parts.get(i + 1));
        }
      }
    }
  }

  private void property(Declaration object, String key, Node value) {
    boolean isEntryPoint = object.name().equals("__INIT__") || object.name().equals("__ONINIT__");
    Site site = new Site(object, key.startsWith("ON") || isEntryPoint);
    if (value instanceof Node.ListOf handler) {
      refer(site, "behaviour", handler.items().get(0));
      handler.items().subList(1, 2).forEach(fixed -> Trees.children(fixed).forEach(loose::spell));
    } else if (value instanceof Node.Literal) {
      boolean namesObject =
          switch (object.type()) {
            case "BEHAVIOUR" -> key.equals("CONDITION");
            case "COMPLEXCONDITION" -> key.equals("CONDITION1") || key.equals("CONDITION2");
            case "DATABASE" -> key.equals("MODEL");
            default -> false;
          };
      if (namesObject) {
        refer(site, "object", value);
      } else if (key.equals("VALUE")) {
        loose.spell(value);
      }
    } else {
      Trees.walk(value, node -> visit(site, node));
    }
  }

  private void refer(Site site, String kind, Node name) {
    if (name instanceof Node.Literal word && !word.text().isEmpty()) {
      references.add(
          new Reference(site, kind, FileTree.fold(Words.unquoted(word.text())), word.span()));
    }
  }

  private boolean visit(Site site, Node node) {
    if (node instanceof Node.Fail) {
      instructions.add(node);
    } else if (node instanceof Node.Name
        || (node instanceof Node.Literal text && text.form() == Node.Literal.Form.STRING)) {
      loose.spell(node);
    } else if (node instanceof Node.Builtin call) {
      visitBuiltin(site, call, call.arguments());
    }
    return true;
  }

  private void visitBuiltin(Site site, Node.Builtin call, List<Node> parts) {
    if (call.name().equals("call")
        && parts.get(0) instanceof Node.Literal target
        && parts.get(1) instanceof Node.Literal method) {
      Use use =
          new Use(
              site,
              FileTree.fold(target.text()),
              target.span(),
              FileTree.fold(method.text()),
              method.span(),
              parts.subList(2, parts.size()));
      uses.add(use);
      if (use.target.contains("$")) {
        loose.builtName(use.method, use.target.substring(0, use.target.indexOf('$')));
      }
    } else if (call.name().equals("call through") && parts.get(1) instanceof Node.Literal method) {
      loose.builtName(FileTree.fold(method.text()), LooseNames.start(parts.get(0)));
    } else if (call.name().equals("run named")) {
      refer(site, "behaviour", parts.get(0));
    } else if (call.name().startsWith("@")) {
      instructions.add(call);
      loose.instruction(call);
    }
  }
}
