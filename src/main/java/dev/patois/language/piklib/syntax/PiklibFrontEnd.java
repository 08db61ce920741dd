package dev.patois.language.piklib.syntax;

import dev.patois.ast.Node;
import dev.patois.ast.Program;
import dev.patois.grammar.PiklibParser;
import dev.patois.grammar.PiklibParser.FormulaContext;
import dev.patois.source.Decoding;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.syntax.FrontEnd;
import dev.patois.syntax.Parse;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Lowers Piklib to the shared tree. */
public final class PiklibFrontEnd implements FrontEnd {
  @Override
  public String name() {
    return "piklib";
  }

  @Override
  public Program program(Parse parse) {
    Source text = Scrambling.undo(parse.source());
    Node body;
    if (ObjectFile.isOne(text)) {
      body = new ObjectFile(parse, text).lower();
    } else {
      Node code = PiklibCode.behaviour(parse, Pieces.withoutCommentLines(text));
      body = Node.Builtin.of("run code", code.span(), code);
    }
    return new Program(body, Program.Result.ENTRY_POINT);
  }

  /** Reads a text as an object file, even if it declares nothing. */
  public static Node objects(Parse parse) {
    return new ObjectFile(parse, parse.source()).lower();
  }

  @Override
  public Node formula(Parse parse) {
    Source source = parse.source();
    FormulaContext tree = PiklibGrammar.CODE.one(parse, source, PiklibParser::formula);
    Span start = source.span(0, 0);
    return tree == null
        ? Node.Block.of(start)
        : parse.attempt(start, () -> new PiklibCode(parse, source).expression(tree.expression()));
  }

  @Override
  public Node fragment(Parse parse) {
    Node code = PiklibCode.parse(parse, parse.source(), false);
    return Node.Builtin.of("pasted", code.span(), new Node.Quote(code, null, code.span()));
  }

  @Override
  public Source decode(String name, byte[] bytes, @Nullable Charset encoding) {
    Source unscrambled = Scrambling.undo(name, bytes);
    return unscrambled == null
        ? Decoding.decode(name, bytes, encoding, Scrambling.codePage())
        : unscrambled;
  }
}
