package dev.patois.language.rockstar.syntax.common;

import dev.patois.ast.Node;
import dev.patois.source.Source;
import dev.patois.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The statements under one header or one {@code else}. Each is made once its bodies are whole. */
public final class Body {
  /** What came straight after the header. */
  public enum Form {
    UNDECIDED,
    ONE_LINE,
    BLOCK
  }

  /** Null for an {@code else}, and for the program. */
  public final @Nullable Header header;

  public final Span span;
  public final Setting setting;
  public Form form = Form.UNDECIDED;
  public boolean hasEnded;

  private final List<Supplier<Node>> statements = new ArrayList<>();

  /** The branches of the {@code if} that this is part of, an {@code else} last. */
  private List<Body> branches = new ArrayList<>(List.of(this));

  public Body(@Nullable Header header, Span span, Setting setting) {
    this.header = header;
    this.span = span;
    this.setting = setting;
  }

  public static Body program(Source source) {
    Body program = new Body(null, source.span(0, source.text().length()), Setting.TOP_LEVEL);
    program.form = Form.BLOCK;
    return program;
  }

  public boolean isEmpty() {
    return statements.isEmpty();
  }

  public boolean takesElse() {
    return header instanceof Header.If;
  }

  public void add(Node statement) {
    append(() -> statement);
  }

  /**
   * Adds the statement that another body is part of. Answers whether that takes this one's place:
   * {@code else if} adds a branch, so that a long ladder is no deeper than a short one.
   */
  public boolean adopt(Body inner) {
    if (inner.takesElse() && header == null && form == Form.UNDECIDED) {
      inner.branches = branches;
      branches.set(branches.size() - 1, inner);
      return true;
    }
    append(
        inner.header instanceof Header.Whole whole
            ? () -> whole.around(inner.block())
            : inner::choice);
    return false;
  }

  /** The body of an {@code else} for this {@code if}. */
  public Body otherwise(Span word) {
    Body body = new Body(null, word, setting);
    body.branches = branches;
    branches.add(body);
    return body;
  }

  /** The statements as a block that spans all that this body does. */
  public Node whole() {
    return new Node.Block(nodes(), false, span);
  }

  private void append(Supplier<Node> statement) {
    if (form == Form.UNDECIDED) {
      form = Form.ONE_LINE;
    }
    statements.add(statement);
  }

  private List<Node> nodes() {
    return Shapes.each(statements, Supplier::get);
  }

  private Node block() {
    List<Node> nodes = nodes();
    Span whole =
        nodes.isEmpty() ? span : nodes.get(0).span().to(nodes.get(nodes.size() - 1).span());
    return new Node.Block(nodes, false, whole);
  }

  private Node choice() {
    List<Node.Branch> tested = new ArrayList<>();
    Node last = null;
    for (Body body : branches) {
      last = body.block();
      if (body.header instanceof Header.If test) {
        tested.add(new Node.Branch(test.condition(), last, body.span.to(last.span())));
      }
    }
    Span whole = span.to(Objects.requireNonNull(last).span());
    return new Node.If(tested, tested.size() < branches.size() ? last : null, whole);
  }
}
