package dev.patois.runtime.resolve;

import dev.patois.ast.BinaryOp;
import dev.patois.ast.Node;
import dev.patois.ast.UnaryOp;
import dev.patois.runtime.Code;
import dev.patois.runtime.Target;
import dev.patois.runtime.Variable;
import dev.patois.runtime.code.BuiltinCall;
import dev.patois.runtime.code.ElementTarget;
import dev.patois.runtime.code.Expressions;
import dev.patois.runtime.code.OperatorSite;
import dev.patois.runtime.code.Site;
import dev.patois.runtime.code.Stores;
import dev.patois.semantics.NamePolicy;
import dev.patois.source.Fault;
import dev.patois.source.Wording;
import dev.patois.value.Value;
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
      Expressions.Link[] links = resolver.links(update.target(), update.links(), true);
      resolver.subjects.stored(target);
      return new Stores.Update(target, links, update.reach());
    } else if (node instanceof Node.Increment increment) {
      return new Stores.Increment(
          stored(increment.target()),
          new OperatorSite(
              resolver.semantics.unary(UnaryOp.AS_NUMBER), node.span(), increment.target(), null),
          resolver.site(BinaryOp.ADD, node.span()),
          resolver.semantics.number(increment.change()),
          increment.yieldsOld());
    } else if (node instanceof Node.Modify modify) {
      return modify(modify);
    } else if (node instanceof Node.Focus focus) {
      return resolver.scope.hasPronouns()
          ? new Stores.Focus((Variable) stored(focus.name()))
          : Expressions.Constant.NULL;
    } else if (node instanceof Node.KeepSubject kept) {
      SubjectTrail.Point before = resolver.subjects.here();
      Code body = resolver.code(kept.body());
      resolver.subjects.goTo(before);
      return new Stores.KeepSubject(body);
    }
    return null;
  }

  private Code modify(Node.Modify modify) {
    Target target = target(modify.target());
    Value unset = resolver.setup.library().unsetOperand(modify.change().name());
    if (unset != null && target instanceof Variable variable) {
      target = variable.orElse(unset);
    }
    BuiltinCall change =
        ((BuiltinCall) resolver.unwatched(modify.change())).changing(modify.target());
    // A change that is made in place stores nothing.
    SubjectTrail.Point unstored = resolver.subjects.here();
    resolver.subjects.stored(target);
    resolver.subjects.join(unstored);
    return new Stores.Modify(target, change, modify.lookup(), modify.reach());
  }

  /** A target that is stored to as soon as it has been found. */
  Target stored(Node node) {
    Target target = target(node);
    resolver.subjects.stored(target);
    return target;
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
    return new Stores.Assign(stored(assign.target()), value, assign.reach());
  }

  private Target target(Node node) {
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
        new Site<>(resolver.semantics.write(), last.key().span(), last.container(), last.key()));
  }
}
