package dev.patois.runtime.resolve;

import dev.patois.ast.BinaryOp;
import dev.patois.ast.Node;
import dev.patois.runtime.Code;
import dev.patois.runtime.Flow;
import dev.patois.runtime.Hot;
import dev.patois.runtime.Scope;
import dev.patois.runtime.Target;
import dev.patois.runtime.code.Control;
import dev.patois.runtime.code.Expressions;
import dev.patois.runtime.code.OperatorSite;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Resolves blocks, choices, loops and jumps. */
final class ControlResolver {
  private final Resolver resolver;

  ControlResolver(Resolver resolver) {
    this.resolver = resolver;
  }

  Code code(Node node) {
    if (node instanceof Node.Block block) {
      return block.scoped()
          ? inScope(block, () -> statements(block, true))
          : statements(block, false);
    } else if (node instanceof Node.If choice) {
      return choice(choice);
    } else if (node instanceof Node.Switch choice) {
      return choice(choice);
    } else if (node instanceof Node.Loop loop) {
      Expressions.Condition condition = resolver.condition(loop.condition());
      Code body = resolver.code(loop.body());
      return new Control.Loop(
          condition,
          body,
          orNull(loop.step()),
          loop.testsFirst(),
          node.span(),
          resolver.scope,
          new Hot<>());
    } else if (node instanceof Node.ForEach loop) {
      Code source = resolver.code(loop.source());
      Code passes = loop.scoped() ? inScope(loop, () -> passes(loop)) : passes(loop);
      return new Control.Iterate(source, loop.keyed(), passes, loop.source().span());
    } else if (node instanceof Node.Return exit) {
      return new Control.Jump(Flow.Way.RETURN, resolver.code(exit.value()));
    } else if (node instanceof Node.Jump jump) {
      return switch (jump.way()) {
        case BREAK -> new Control.Jump(Flow.Way.BREAK, Expressions.Constant.NULL);
        case CONTINUE -> new Control.Jump(Flow.Way.CONTINUE, Expressions.Constant.NULL);
        case EXIT -> new Control.Exit();
      };
    }
    throw new IllegalArgumentException(node.getClass().getSimpleName() + " cannot stand alone");
  }

  private Code inScope(Node owner, Supplier<Code> body) {
    Scope outer = resolver.scope;
    Scope inner = outer.block(resolver.surveys.of(owner));
    resolver.scope = inner;
    Code code = body.get();
    resolver.scope = outer;
    if (inner.hasOwnFrame()) {
      return new Control.FramedScope(inner.frameSize(), code);
    }
    int[] own = inner.ownSlots();
    return own.length == 0 ? code : new Control.InlineScope(own, code);
  }

  /** A block's statements. Those of a scope's own block are sure to run one after another. */
  private Code statements(Node.Block block, boolean runsInOrder) {
    List<Code> codes = new ArrayList<>();
    for (Node statement : block.statements()) {
      if (statement instanceof Node.Block inner && !inner.scoped()) {
        codes.add(statements(inner, runsInOrder));
      } else {
        codes.add(resolver.code(statement));
      }
      if (runsInOrder
          && statement instanceof Node.Assign assign
          && assign.target() instanceof Node.Name name) {
        resolver.scope.settle(resolver.setup.names().fold(name.id()));
      }
    }
    if (codes.size() == 2 && codes.get(0) instanceof Expressions.Constant) {
      return codes.get(1);
    }
    return codes.size() == 1 ? codes.get(0) : new Control.Sequence(codes.toArray(new Code[0]));
  }

  private Code choice(Node.If choice) {
    Expressions.Condition[] tests = new Expressions.Condition[choice.branches().size()];
    Code[] bodies = new Code[tests.length];
    for (int i = 0; i < tests.length; i++) {
      tests[i] = resolver.condition(choice.branches().get(i).test());
      bodies[i] = resolver.code(choice.branches().get(i).body());
    }
    return new Control.If(tests, bodies, orNull(choice.otherwise()));
  }

  private Code choice(Node.Switch choice) {
    Code subject = resolver.code(choice.subject());
    Expressions.Link[] labels = new Expressions.Link[choice.branches().size()];
    Code[] bodies = new Code[labels.length + 1];
    for (int i = 0; i < labels.length; i++) {
      Node.Branch branch = choice.branches().get(i);
      OperatorSite matches = resolver.site(BinaryOp.IDENTICAL, branch.test().span());
      labels[i] = new Expressions.Link(matches, resolver.code(branch.test()));
      bodies[i] = resolver.code(branch.body());
    }
    bodies[labels.length] = orNull(choice.otherwise());
    return new Control.Switch(subject, labels, bodies, choice.fallsThrough());
  }

  private Code passes(Node.ForEach loop) {
    Target item = resolver.stores.target(loop.item());
    Target key = loop.key() == null ? null : resolver.stores.target(loop.key());
    return new Control.ForEach(
        item,
        key,
        loop.reach(),
        resolver.code(loop.body()),
        false,
        loop.span(),
        resolver.scope,
        new Hot<>());
  }

  private Code orNull(@Nullable Node node) {
    return node == null ? Expressions.Constant.NULL : resolver.code(node);
  }
}
