package dev.patois.engine;

import dev.patois.ast.Node;
import dev.patois.ast.Trees;
import dev.patois.semantics.NamePolicy;
import dev.patois.semantics.Semantics;
import java.util.HashMap;
import java.util.Map;

/** The names in a script, each as the script first spells it. */
public final class ScriptNames {
  private final NamePolicy policy;
  private final Map<String, String> spellings = new HashMap<>();
  private boolean hasFunction;
  private boolean makesCalls;

  public ScriptNames(NamePolicy policy) {
    this.policy = policy;
  }

  public static ScriptNames of(Executable script) {
    ScriptNames mentions = new ScriptNames(script.language().setup().names());
    Semantics semantics = script.language().setup().semantics();
    Trees.walk(script.program().body(), node -> mentions.visit(node, semantics));
    return mentions;
  }

  private boolean visit(Node node, Semantics semantics) {
    if (node instanceof Node.Name name) {
      add(name.id(), node);
    } else if (node instanceof Node.Literal text
        && policy.unknown() == NamePolicy.Unknown.LIBRARY) {
      // A library that finds the names itself takes them as text.
      add(text.text(), node);
    }
    hasFunction |= node instanceof Node.Lambda;
    makesCalls |= isCall(node, semantics);
    return true;
  }

  private boolean isCall(Node node, Semantics semantics) {
    if (node instanceof Node.Call call) {
      return !(policy.builtinsByName()
          && call.callee() instanceof Node.Name name
          && semantics.builtin(policy.fold(name.id())) != null);
    }
    return node instanceof Node.Builtin && policy.unknown() == NamePolicy.Unknown.LIBRARY;
  }

  /** Whether the script may run other code, and so use names that are not its own. */
  public boolean makesCalls() {
    return makesCalls;
  }

  private void add(String name, Node node) {
    String folded = policy.fold(name);
    if (!spellings.containsKey(folded)) {
      spellings.put(folded, written(name, node, policy));
    }
  }

  /** A name as the source has it, where a front end may have changed its case. */
  static String written(String name, Node node, NamePolicy policy) {
    if (node.span().end() - node.span().start() != name.length()) {
      return name;
    }
    String text = node.span().text();
    return policy.fold(text).equals(policy.fold(name)) ? text : name;
  }

  /** Takes on another script's names, if it leaves functions behind that may use them. */
  public void addFunctionsOf(ScriptNames script) {
    if (script.hasFunction) {
      script.spellings.forEach(spellings::putIfAbsent);
    }
  }

  public boolean has(String folded) {
    return spellings.containsKey(folded);
  }

  public String spelling(String folded) {
    return spellings.getOrDefault(folded, folded);
  }
}
