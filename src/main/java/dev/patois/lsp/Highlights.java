package dev.patois.lsp;

import dev.patois.ast.Node;
import dev.patois.language.Role;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.syntax.Lexeme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.jspecify.annotations.Nullable;

/** Semantic tokens. The tree says what a word is; where the tree has a hole, its type does. */
final class Highlights {
  private final Document document;
  private final Constants constants;
  private final List<Integer> data = new ArrayList<>();
  private Position previous = new Position(0, 0);
  private int done;

  private Highlights(Document document) {
    this.document = document;
    this.constants = new Constants(document);
  }

  static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(
        Arrays.stream(Role.values()).map(Roles::tokenType).toList(), List.of());
  }

  static SemanticTokens of(Document document) {
    Highlights highlights = new Highlights(document);
    Set<String> builtins = new HashSet<>();
    document
        .lexicon()
        .words(document.language())
        .forEach(
            (word, role) -> {
              if (role == Role.FUNCTION) {
                builtins.add(highlights.fold(word));
              }
            });
    for (Lexeme lexeme : document.lexemes()) {
      Role role = highlights.role(lexeme, builtins);
      if (role != null) {
        highlights.add(lexeme.span(), role);
      }
    }
    return new SemanticTokens(highlights.data);
  }

  private String fold(String word) {
    return document.language().descriptor().names().fold(word);
  }

  private @Nullable Role role(Lexeme lexeme, Set<String> builtins) {
    Role byType = document.lexicon().role(lexeme);
    Span span = lexeme.span();
    if (byType == Role.COMMENT) {
      return byType;
    }
    Bindings.Mention mention = document.bindings().mentionAt(span.start());
    if (mention != null && span.end() <= mention.span().end()) {
      Definition definition = document.bindings().definitionOf(mention);
      return definition == null ? mention.role() : definition.role();
    }
    Node.Literal literal = constants.literalAround(span);
    if (literal != null) {
      return switch (literal.form()) {
        case WHOLE_NUMBER, FRACTION -> Role.NUMBER;
        case STRING, CHAR -> Role.STRING;
        default -> Role.KEYWORD;
      };
    }
    boolean hasSigil = span.source().text().startsWith("@", span.start() - 1);
    boolean isBuiltin =
        byType == Role.VARIABLE && builtins.contains(fold((hasSigil ? "@" : "") + span.text()));
    return isBuiltin ? Role.FUNCTION : byType;
  }

  /** Clients need not accept tokens that overlap or that cross lines, so none does. */
  private void add(Span span, Role role) {
    Source source = document.source();
    for (int line = source.lineAt(span.start()); line <= source.lineAt(span.end()); line++) {
      int start = Math.max(Math.max(span.start(), done), source.startOfLine(line));
      int end = start;
      while (end < Math.min(span.end(), source.text().length())
          && "\r\n".indexOf(source.text().charAt(end)) < 0) {
        end++;
      }
      if (start < end) {
        Position here = Positions.position(source, start);
        int down = here.getLine() - previous.getLine();
        int across = here.getCharacter() - (down == 0 ? previous.getCharacter() : 0);
        data.addAll(List.of(down, across, end - start, role.ordinal(), 0));
        previous = here;
        done = end;
      }
    }
  }
}
