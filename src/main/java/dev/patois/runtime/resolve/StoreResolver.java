package dev.patois.runtime.resolve;

import dev.patois.ast.BinaryOp;
import dev.patois.ast.Node;
import dev.patois.ast.UnaryOp;
import dev.patois.runtime.Code;
import dev.patois.runtime.NamePolicy;
import dev.patois.runtime.Target;
import dev.patois.runtime.code.BuiltinCall;
import dev.patois.runtime.code.ElementTarget;
import dev.patois.runtime.code.Expressions;
import dev.patois.runtime.code.OperatorSite;
import dev.patois.runtime.code.Site;
import dev.patois.runtime.code.Stores;
import dev.patois.source.Fault;
import dev.patois.source.Wording;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Resolves the nodes that store. */
final class StoreResolver {
  private final Resolver resolver;

  StoreResolver(Resolver resolver) {
    this.resolver = resolver;
  }

  /** The code of a store, or null if the node is something else. */
  @Nullable Code code(Node node) {
    if (node instanceof Node.Assign assign) {
      return assign(assign);
    } else if (node instanceof Node.Update update) {
      Target target = target(update.target());
      return new Stores.Update(target, resolver.links(update.links(), true), update.reach());
    } else if (node instanceof Node.Increment increment) {
      return new Stores.Increment(
          target(increment.target()),
          new OperatorSite(resolver.semantics.unary(UnaryOp.AS_NUMBER), node.span()),
          resolver.site(BinaryOp.ADD, node.span()),
          resolver.semantics.number(increment.change()),
          increment.yieldsOld());
    } else if (node instanceof Node.Modify modify) {
      BuiltinCall change = (BuiltinCall) resolver.unwatched(modify.change());
      return new Stores.Modify(target(modify.target()), change, modify.lookup(), modify.reach());
    } else if (node instanceof Node.Focus focus) {
      return resolver.scope.hasPronouns()
          ? new Stores.Focus(resolver.variable(focus.name()))
          : Expressions.Constant.NULL;
    }
    return null;
  }

  private Code assign(Node.Assign assign) {
    NamePolicy names = resolver.setup.names();
    if (names.builtinsByName()
        && assign.value() instanceof Node.Lambda function
        && resolver.semantics.builtin(names.fold(function.name())) != null) {
      String message = Wording.quote(function.name()) + " is a built-in, and cannot be defined";
      return new Expressions.Fail(message, assign.target().span());
    }
    Code value = resolver.code(assign.value());
    if (!resolver.semantics.stored().isEmpty()) {
      OperatorSite copy = new OperatorSite(resolver.semantics.stored(), assign.value().span());
      value = new Expressions.Unary(copy, value);
    }
    return new Stores.Assign(target(assign.target()), value, assign.reach());
  }

  Target target(Node node) {
    if (node instanceof Node.Index index) {
      return element(index);
    }
    if (node instanceof Node.Name || node instanceof Node.Pronoun) {
      return (Target) resolver.unwatched(node);
    }
    return frame -> {
      throw Fault.runtime("only a variable or an element can be assigned to").at(node.span());
    };
  }

  /** Where a write can make arrays, it needs the whole path. Elsewhere the last index will do. */
  private ElementTarget element(Node.Index last) {
    Deque<Node> path = new ArrayDeque<>(List.of(last.key()));
    Node root = last.container();
    while (resolver.setup.makesArrays() && root instanceof Node.Index inner) {
      path.push(inner.key());
      root = inner.container();
    }
    Code rootCode = resolver.subject(root);
    List<ElementTarget.Key> keys = new ArrayList<>();
    for (Node key : path) {
      OperatorSite read = resolver.site(BinaryOp.INDEX, key.span());
      OperatorSite step = new OperatorSite(resolver.semantics.step(), key.span());
      keys.add(new ElementTarget.Key(resolver.code(key), read, step));
    }
    return new ElementTarget(
        rootCode,
        keys.toArray(new ElementTarget.Key[0]),
        new Site<>(resolver.semantics.write(), last.key().span()));
  }
}
