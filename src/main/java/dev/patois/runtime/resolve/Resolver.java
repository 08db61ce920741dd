package dev.patois.runtime.resolve;

import dev.patois.ast.BinaryOp;
import dev.patois.ast.Node;
import dev.patois.runtime.Code;
import dev.patois.runtime.Globals;
import dev.patois.runtime.Scope;
import dev.patois.runtime.Setup;
import dev.patois.runtime.Survey;
import dev.patois.runtime.Variable;
import dev.patois.runtime.code.BuiltinCall;
import dev.patois.runtime.code.Expressions;
import dev.patois.runtime.code.OperatorSite;
import dev.patois.runtime.code.Pronoun;
import dev.patois.runtime.code.Watcher;
import dev.patois.semantics.Semantics;
import dev.patois.source.Fault;
import dev.patois.source.Kind;
import dev.patois.source.Span;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a tree into code: names become slots, literals values, and operators rule tables. */
public final class Resolver {
  final Setup setup;
  final Semantics semantics;
  final Survey.Cache surveys;
  Scope scope;
  SubjectTrail subjects;
  final StoreResolver stores = new StoreResolver(this);
  private final ControlResolver control = new ControlResolver(this);
  private final CallResolver calls = new CallResolver(this);

  private Resolver(Node root, Setup setup, @Nullable Globals globals) {
    this.setup = setup;
    this.semantics = setup.semantics();
    this.surveys = new Survey.Cache(setup.names());
    boolean isSession = globals != null && globals.isSession();
    this.scope = Scope.global(globals, isSession || surveys.of(root).hasPronoun);
    this.subjects = isSession ? SubjectTrail.ofSession() : SubjectTrail.startingWith(null, scope);
    if (isSession) {
      scope.trackSubject();
    }
  }

  /**
   * Resolves a whole tree, adding its global names to the table. With no table, every name is left
   * to the library. A literal that the dialect refuses is a syntax fault.
   */
  public static Code resolve(Node root, Setup setup, @Nullable Globals globals) {
    Node body = globals != null && globals.isSession() ? unscoped(root) : root;
    return new Resolver(body, setup, globals).code(body);
  }

  /** A session's variables outlive each input, so its outermost scope is the global one. */
  private static Node unscoped(Node root) {
    if (!(root instanceof Node.Block block)) {
      return root;
    }
    List<Node> statements = new ArrayList<>(block.statements());
    if (!block.scoped() && !statements.isEmpty()) {
      statements.add(unscoped(statements.remove(statements.size() - 1)));
    }
    return new Node.Block(statements, false, block.span());
  }

  /** The code of a node. Under a {@link Watcher}, it reports each time that it runs. */
  Code code(Node node) {
    Code code = unwatched(node);
    return semantics.observer() instanceof Watcher watcher
        ? new Watcher.Watched(node, code, watcher)
        : code;
  }

  /** The code of a node whose value may be unwanted, which lets a built-in skip making it. */
  Code code(Node node, boolean isWanted) {
    if (isWanted || semantics.observer() != null) {
      return code(node);
    }
    if (node instanceof Node.Block
        || node instanceof Node.If
        || node instanceof Node.Switch
        || node instanceof Node.Loop
        || node instanceof Node.ForEach) {
      return control.code(node, false);
    }
    Code code = code(node);
    return code instanceof BuiltinCall call ? call.withoutResult() : code;
  }

  /** The code itself, for a node that is used as more than a value, such as a store's target. */
  Code unwatched(Node node) {
    if (node instanceof Node.Name name) {
      return variable(name);
    } else if (node instanceof Node.Literal literal) {
      return literal(literal);
    } else if (node instanceof Node.Chain chain) {
      return new Expressions.Chain(code(chain.first()), links(chain.first(), chain.links(), false));
    } else if (node instanceof Node.Index index) {
      OperatorSite read =
          new OperatorSite(
              semantics.binary(BinaryOp.INDEX), index.key().span(), index.container(), index.key());
      Code container = code(index.container());
      Expressions.Link[] key = {new Expressions.Link(read, code(index.key()))};
      return new Expressions.Chain(container, key);
    } else if (node instanceof Node.Unary unary) {
      OperatorSite operator =
          new OperatorSite(semantics.unary(unary.op()), unary.span(), unary.operand(), null);
      return new Expressions.Unary(operator, code(unary.operand()));
    } else if (node instanceof Node.ShortCircuit logic) {
      return shortCircuit(logic);
    } else if (node instanceof Node.ListOf list) {
      return new Expressions.MakeList(codes(list.items()));
    } else if (node instanceof Node.Pronoun) {
      return pronoun(node.span());
    } else if (node instanceof Node.Fail fail) {
      return new Expressions.Fail(fail.message(), fail.span());
    }
    Code code = stores.code(node);
    code = code == null ? calls.code(node) : code;
    return code == null ? control.code(node, true) : code;
  }

  /** The code of a function or a container. A variable stays one, to be named or stored to. */
  Code subject(Node node) {
    return node instanceof Node.Name || node instanceof Node.Pronoun ? unwatched(node) : code(node);
  }

  Code[] codes(List<Node> nodes) {
    Code[] codes = new Code[nodes.size()];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = code(nodes.get(i));
    }
    return codes;
  }

  Variable variable(Node.Name name) {
    return scope.variable(name, setup);
  }

  private Code pronoun(Span span) {
    SubjectTrail.Point point = subjects.here();
    Variable sure = point.sure();
    if (sure != null) {
      return variable(new Node.Name(sure.name().id(), span));
    }
    scope.trackSubject();
    return new Pronoun(span, point::candidates);
  }

  private Code literal(Node.Literal literal) {
    try {
      Value value = semantics.literal(literal.form(), literal.text());
      return value instanceof StringValue text
          ? new Expressions.FreshString(text)
          : new Expressions.Constant(value);
    } catch (Fault refused) {
      if (refused.kind() == Kind.SYNTAX) {
        throw refused.at(literal.span());
      }
      return new Expressions.Fail(String.valueOf(refused.getMessage()), literal.span());
    }
  }

  Expressions.Link[] links(Node first, List<Node.Link> links, boolean isCompound) {
    Expressions.Link[] resolved = new Expressions.Link[links.size()];
    for (int i = 0; i < resolved.length; i++) {
      Node.Link link = links.get(i);
      OperatorSite operator =
          new OperatorSite(
              isCompound ? semantics.compound(link.op()) : semantics.binary(link.op()),
              link.span(),
              i == 0 ? first : null,
              link.operand());
      resolved[i] = new Expressions.Link(operator, code(link.operand()));
    }
    return resolved;
  }

  OperatorSite site(BinaryOp op, Span span) {
    return new OperatorSite(semantics.binary(op), span);
  }

  Expressions.Condition condition(Node test) {
    return new Expressions.Condition(
        code(test), new OperatorSite(semantics.truth(), test.span(), test, null));
  }

  private Code shortCircuit(Node.ShortCircuit logic) {
    List<Node> operands = logic.operands();
    Expressions.Condition[] tested = new Expressions.Condition[operands.size() - 1];
    List<SubjectTrail.Point> exits = new ArrayList<>();
    for (int i = 0; i < tested.length; i++) {
      tested[i] = condition(operands.get(i));
      exits.add(subjects.here());
    }
    Code last = code(operands.get(tested.length));
    exits.forEach(subjects::join);
    return new Expressions.ShortCircuit(logic.stopsAt(), tested, last);
  }
}
