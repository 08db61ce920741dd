package dev.patois.language.piklib.check;

import dev.patois.ast.Node;
import dev.patois.language.piklib.files.FileTree;
import dev.patois.language.piklib.syntax.Words;
import dev.patois.language.piklib.world.NameTable;
import java.util.HashSet;
import java.util.Set;

/** The names that a game may bring about at run time, none of which can be called wrong. */
final class LooseNames {
  private static final Set<String> MAKE_LOCALS =
      Set.of("@INT", "@DOUBLE", "@STRING", "@BOOL", "@FOR");

  /** Scope is dynamic, so any caller's local may be in sight. */
  private final Set<String> locals = new HashSet<>(Set.of("_I_", NameTable.THIS));

  /** The words and strings in code, which a pointer or a {@code $n} may turn into names. */
  private final Set<String> spelled = new HashSet<>();

  /** How the names start that are built at run time and then given a value. */
  private final Set<String> madeStarts = new HashSet<>();

  private boolean runsBuiltNames;

  void spell(Node word) {
    if (word instanceof Node.Name name) {
      spelled.add(FileTree.fold(name.id()));
    } else if (word instanceof Node.Literal text) {
      spelled.add(FileTree.fold(Words.unquoted(text.text())));
    }
  }

  void instruction(Node.Builtin call) {
    if (MAKE_LOCALS.contains(call.name()) && !call.arguments().isEmpty()) {
      Node name = call.arguments().get(0);
      if (name instanceof Node.Literal word && !word.text().contains("$")) {
        locals.add(FileTree.fold(word.text()));
      } else {
        madeStarts.add(start(name));
      }
    }
  }

  /** Notes a call on a name that is built at run time, of which only the start is known. */
  void builtName(String method, String start) {
    runsBuiltNames |= method.startsWith("RUN") || method.contains("$");
    if (method.equals("SET")) {
      madeStarts.add(start);
    }
  }

  /** The part of a name that is known before a run, in capitals. */
  static String start(Node name) {
    if (name instanceof Node.Chain chain) {
      return start(chain.first());
    } else if (name instanceof Node.Builtin fill && fill.name().equals("fill")) {
      return start(fill.arguments().get(0));
    }
    String text = name instanceof Node.Literal word ? word.text() : "";
    text = name instanceof Node.Name word && word.id().contains("$") ? word.id() : text;
    return FileTree.fold(text.contains("$") ? text.substring(0, text.indexOf('$')) : text);
  }

  boolean isLocal(String key) {
    return locals.contains(key);
  }

  /** Whether a variable of this name may have been made under a name that was built. */
  boolean mayBeMade(String key) {
    for (int length = 1; length <= key.length(); length++) {
      if (madeStarts.contains(key.substring(0, length))) {
        return true;
      }
    }
    return madeStarts.contains("") && spelled.contains(key);
  }

  /** Whether a behaviour may be run by code that does not name it as a call's target. */
  boolean mayBeRun(String key) {
    return runsBuiltNames || spelled.contains(key);
  }
}
