package dev.patois.ast;

import org.jspecify.annotations.Nullable;

/** The one place that lists each node's fields, so that every generic walk agrees on them. */
final class Fields {
  /** Receives one field. */
  interface Sink {
    void put(String name, @Nullable Object value);
  }

  private Fields() {}

  static void of(Node node, Sink out) {
    if (node instanceof Node.Name name) {
      out.put("id", name.id());
    } else if (node instanceof Node.Literal literal) {
      out.put("form", literal.form());
      out.put("text", literal.text());
    } else if (node instanceof Node.Link link) {
      out.put("op", link.op().symbol());
      out.put("operand", link.operand());
    } else if (node instanceof Node.Chain chain) {
      out.put("first", chain.first());
      out.put("links", chain.links());
    } else if (node instanceof Node.Unary unary) {
      out.put("op", unary.op().symbol());
      out.put("operand", unary.operand());
    } else if (node instanceof Node.ShortCircuit logic) {
      out.put("stopsAt", logic.stopsAt());
      out.put("operands", logic.operands());
    } else if (node instanceof Node.ListOf list) {
      out.put("items", list.items());
    } else if (node instanceof Node.Index index) {
      out.put("container", index.container());
      out.put("key", index.key());
    } else {
      ofStoreOrCall(node, out);
    }
  }

  private static void ofStoreOrCall(Node node, Sink out) {
    if (node instanceof Node.Assign assign) {
      out.put("reach", assign.reach());
      out.put("target", assign.target());
      out.put("value", assign.value());
    } else if (node instanceof Node.Update update) {
      out.put("reach", update.reach());
      out.put("target", update.target());
      out.put("links", update.links());
    } else if (node instanceof Node.Increment increment) {
      out.put("change", increment.change());
      out.put("yieldsOld", increment.yieldsOld());
      out.put("target", increment.target());
    } else if (node instanceof Node.Modify modify) {
      out.put("lookup", modify.lookup());
      out.put("reach", modify.reach());
      out.put("target", modify.target());
      out.put("change", modify.change());
    } else if (node instanceof Node.Focus focus) {
      out.put("name", focus.name());
    } else if (node instanceof Node.KeepSubject kept) {
      out.put("body", kept.body());
    } else if (node instanceof Node.Call call) {
      out.put("passesSurplus", call.passesSurplus());
      out.put("callee", call.callee());
      out.put("arguments", call.arguments());
    } else if (node instanceof Node.Builtin builtin) {
      out.put("name", builtin.name());
      out.put("arguments", builtin.arguments());
    } else if (node instanceof Node.Lambda lambda) {
      out.put("name", lambda.name());
      out.put("yieldsLastValue", lambda.yieldsLastValue());
      out.put("parameters", lambda.parameters());
      out.put("body", lambda.body());
    } else if (node instanceof Node.Quote quote) {
      out.put("body", quote.body());
    } else {
      ofControl(node, out);
    }
  }

  private static void ofControl(Node node, Sink out) {
    if (node instanceof Node.Block block) {
      out.put("scoped", block.scoped());
      out.put("statements", block.statements());
    } else if (node instanceof Node.If choice) {
      out.put("branches", choice.branches());
      out.put("otherwise", choice.otherwise());
    } else if (node instanceof Node.Branch branch) {
      out.put("test", branch.test());
      out.put("body", branch.body());
    } else if (node instanceof Node.Switch choice) {
      out.put("fallsThrough", choice.fallsThrough());
      out.put("subject", choice.subject());
      out.put("branches", choice.branches());
      out.put("otherwise", choice.otherwise());
    } else if (node instanceof Node.Loop loop) {
      out.put("testsFirst", loop.testsFirst());
      out.put("condition", loop.condition());
      out.put("body", loop.body());
      out.put("step", loop.step());
    } else if (node instanceof Node.ForEach loop) {
      out.put("keyed", loop.keyed());
      out.put("reach", loop.reach());
      out.put("scoped", loop.scoped());
      out.put("item", loop.item());
      out.put("key", loop.key());
      out.put("source", loop.source());
      out.put("body", loop.body());
    } else if (node instanceof Node.Jump jump) {
      out.put("way", jump.way());
    } else if (node instanceof Node.Return exit) {
      out.put("value", exit.value());
    } else if (node instanceof Node.Fail fail) {
      out.put("message", fail.message());
    }
  }
}
