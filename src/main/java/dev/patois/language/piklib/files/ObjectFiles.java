package dev.patois.language.piklib.files;

import dev.patois.ast.Node;
import dev.patois.ast.Trees;
import dev.patois.language.piklib.syntax.PiklibFrontEnd;
import dev.patois.language.piklib.syntax.Salvage;
import dev.patois.language.piklib.world.Declaration;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Fault;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import dev.patois.syntax.Parse;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads a game's file as an object file, whatever it holds. */
public final class ObjectFiles {
  private ObjectFiles() {}

  /** A file's statements: a declaration for each object, and a report for each syntax error. */
  public static Node read(Source source, Limits limits) {
    if (source.text().length() > limits.maxSourceSize()) {
      throw Fault.limit(
              "the source is longer than " + Wording.count(limits.maxSourceSize(), "character"))
          .at(source.span(0, 0));
    }
    Parse parse = new Parse(source, limits.maxNesting());
    Node file = PiklibFrontEnd.objects(parse);
    parse.checkDepth(file);
    List<Node> statements =
        ((Node.Block) Objects.requireNonNull(Salvage.of(file, parse.errors()))).statements();
    return new Node.Block(statements.subList(0, statements.size() - 1), false, file.span());
  }

  /** The declarations in a tree, with only the properties that are plain text. Nothing is run. */
  public static List<Declaration> outline(Node file) {
    List<Declaration> declarations = new ArrayList<>();
    for (Node statement : Trees.children(file)) {
      if (statement instanceof Node.Builtin call && call.name().equals("declare")) {
        declarations.add(outline(call));
      }
    }
    return declarations;
  }

  public static Declaration outline(Node.Builtin declare) {
    List<Node> parts = declare.arguments();
    Map<String, Value> properties = new HashMap<>();
    Map<String, Span> places = new HashMap<>();
    for (int i = 1; i + 1 < parts.size(); i += 2) {
      if (parts.get(i) instanceof Node.Literal key
          && parts.get(i + 1) instanceof Node.Literal value) {
        properties.put(key.text(), StringValue.of(value.text()));
        places.put(key.text(), value.span());
      }
    }
    Node.Literal name = (Node.Literal) parts.get(0);
    return new Declaration(FileTree.fold(name.text()), name.span(), properties, places);
  }
}
