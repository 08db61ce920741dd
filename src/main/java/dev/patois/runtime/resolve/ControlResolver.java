package dev.patois.runtime.resolve;

import dev.patois.ast.BinaryOp;
import dev.patois.ast.Node;
import dev.patois.runtime.Code;
import dev.patois.runtime.Flow;
import dev.patois.runtime.Hot;
import dev.patois.runtime.Scope;
import dev.patois.runtime.Slot;
import dev.patois.runtime.Target;
import dev.patois.runtime.code.Control;
import dev.patois.runtime.code.Expressions;
import dev.patois.runtime.code.OperatorSite;
import dev.patois.runtime.code.Site;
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

  /**
   * @param isWanted whether anything uses the node's value
   */
  Code code(Node node, boolean isWanted) {
    if (node instanceof Node.Block block) {
      return block.scoped()
          ? inScope(block, () -> statements(block, true, isWanted))
          : statements(block, false, isWanted);
    } else if (node instanceof Node.If choice) {
      return choice(choice, isWanted);
    } else if (node instanceof Node.Switch choice) {
      Code subject = resolver.code(choice.subject());
      return resolver.subjects.repeating(() -> choice(choice, subject, isWanted));
    } else if (node instanceof Node.Loop loop) {
      return resolver.subjects.repeating(() -> loop(loop, isWanted));
    } else if (node instanceof Node.ForEach loop) {
      Code source = resolver.code(loop.source());
      Supplier<Code> passes = () -> resolver.subjects.repeating(() -> passes(loop, isWanted));
      return new Control.Iterate(
          source,
          new Site<>(
              resolver.semantics.cursors(loop.keyed()), loop.source().span(), loop.source(), null),
          loop.scoped() ? inScope(loop, passes) : passes.get());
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
      return new Control.FramedScope(inner.layout(), code);
    }
    Slot[] own = inner.ownSlots();
    return own.length == 0 ? code : new Control.InlineScope(own, code);
  }

  /** A block's statements. Those of a scope's own block are sure to run one after another. */
  private Code statements(Node.Block block, boolean runsInOrder, boolean isWanted) {
    List<Code> codes = new ArrayList<>();
    for (Node statement : block.statements()) {
      boolean yields = isWanted && codes.size() == block.statements().size() - 1;
      if (statement instanceof Node.Block inner && !inner.scoped()) {
        codes.add(statements(inner, runsInOrder, yields));
      } else {
        codes.add(resolver.code(statement, yields));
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

  private Code choice(Node.If choice, boolean isWanted) {
    SubjectTrail subjects = resolver.subjects;
    Expressions.Condition[] tests = new Expressions.Condition[choice.branches().size()];
    Code[] bodies = new Code[tests.length];
    List<SubjectTrail.Point> exits = new ArrayList<>();
    for (int i = 0; i < tests.length; i++) {
      tests[i] = resolver.condition(choice.branches().get(i).test());
      SubjectTrail.Point tested = subjects.here();
      bodies[i] = resolver.code(choice.branches().get(i).body(), isWanted);
      exits.add(subjects.here());
      subjects.goTo(tested);
    }
    Code otherwise = orNull(choice.otherwise(), isWanted);
    exits.forEach(subjects::join);
    return new Control.If(tests, bodies, otherwise);
  }

  private Code choice(Node.Switch choice, Code subject, boolean isWanted) {
    Expressions.Link[] labels = new Expressions.Link[choice.branches().size()];
    Code[] bodies = new Code[labels.length + 1];
    for (int i = 0; i < labels.length; i++) {
      Node.Branch branch = choice.branches().get(i);
      OperatorSite matches = resolver.site(BinaryOp.IDENTICAL, branch.test().span());
      labels[i] = new Expressions.Link(matches, resolver.code(branch.test()));
      resolver.subjects.anywhere();
      bodies[i] = resolver.code(branch.body(), isWanted);
      resolver.subjects.anywhere();
    }
    bodies[labels.length] = orNull(choice.otherwise(), isWanted);
    return new Control.Switch(subject, labels, bodies, choice.fallsThrough());
  }

  private Code loop(Node.Loop loop, boolean isWanted) {
    Expressions.Condition condition = resolver.condition(loop.condition());
    if (!loop.testsFirst()) {
      resolver.subjects.anywhere();
    }
    Code body = resolver.code(loop.body(), isWanted);
    resolver.subjects.anywhere();
    Code step = orNull(loop.step(), false);
    return new Control.Loop(
        condition, body, step, loop.testsFirst(), loop.span(), resolver.scope, new Hot<>());
  }

  private Code passes(Node.ForEach loop, boolean isWanted) {
    Target item = resolver.stores.stored(loop.item());
    Target key = loop.key() == null ? null : resolver.stores.stored(loop.key());
    return new Control.ForEach(
        item,
        key,
        loop.reach(),
        resolver.code(loop.body(), isWanted),
        false,
        loop.span(),
        resolver.scope,
        new Hot<>());
  }

  private Code orNull(@Nullable Node node, boolean isWanted) {
    return node == null ? Expressions.Constant.NULL : resolver.code(node, isWanted);
  }
}
