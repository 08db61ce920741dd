package dev.patois.editing;

import dev.patois.ast.Node;
import dev.patois.language.Role;
import dev.patois.source.Span;
import dev.patois.syntax.Lexeme;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The role of each token. The tree says what a word is; where the tree has a hole, its type does.
 */
public final class Colours {
  /** A token, which may cross lines, and what it is to its reader. */
  public record Coloured(Span span, Role role) {}

  private final Document document;
  private final Constants constants;
  private final Set<String> builtins = new HashSet<>();

  private Colours(Document document) {
    this.document = document;
    this.constants = new Constants(document);
    document
        .lexicon()
        .words(document.language())
        .forEach(
            (word, role) -> {
              if (role == Role.FUNCTION) {
                builtins.add(fold(word));
              }
            });
  }

  /** The tokens that have a role, in order. No two overlap. */
  public static List<Coloured> of(Document document) {
    Colours colours = new Colours(document);
    List<Coloured> all = new ArrayList<>();
    int done = 0;
    for (Lexeme lexeme : document.lexemes()) {
      Role role = colours.role(lexeme);
      int start = Math.max(done, lexeme.span().start());
      int end = Math.min(lexeme.span().end(), document.source().text().length());
      if (role != null && start < end) {
        all.add(new Coloured(document.source().span(start, end), role));
        done = end;
      }
    }
    return all;
  }

  /** The token under a cursor, or else the one that ends there. A name of several words is one. */
  public static @Nullable Coloured at(Document document, int offset) {
    Colours colours = new Colours(document);
    Coloured found = null;
    for (Lexeme lexeme : document.lexemes()) {
      Role role = Cursors.touches(lexeme.span(), offset) ? colours.role(lexeme) : null;
      if (role != null && (found == null || role != Role.OPERATOR)) {
        Bindings.Mention mention = document.bindings().mentionAt(lexeme.span().start());
        boolean isName = mention != null && lexeme.span().end() <= mention.span().end();
        found = new Coloured(mention != null && isName ? mention.span() : lexeme.span(), role);
      }
    }
    return found;
  }

  private String fold(String word) {
    return document.language().descriptor().names().fold(word);
  }

  private @Nullable Role role(Lexeme lexeme) {
    Role byType = document.lexicon().role(lexeme);
    Span span = lexeme.span();
    if (byType == Role.COMMENT) {
      return byType;
    }
    Bindings.Mention mention = document.bindings().mentionAt(span.start());
    if (mention != null && span.end() <= mention.span().end()) {
      Definition definition =
          document.isVariable(mention) ? document.bindings().definitionOf(mention) : null;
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
}
