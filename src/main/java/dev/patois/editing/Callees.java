package dev.patois.editing;

import dev.patois.language.EditorFacts;
import dev.patois.language.Role;
import dev.patois.semantics.Signature;
import dev.patois.syntax.Lexeme;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Tells what a word calls. It goes by the text and the tokens, since a call that is being typed is
 * missing from the tree.
 */
public final class Callees {
  /**
   * The call whose arguments a cursor is in.
   *
   * @param candidates one, or several if the type of a method's object is not known
   * @param argument which argument, counting from 0
   */
  public record OpenCall(List<Glossary.Topic> candidates, int argument) {}

  private Callees() {}

  /** What the name that ends at an offset stands for: a method, a built-in or a user's function. */
  public static List<Glossary.Topic> endingAt(Document document, int end) {
    String text = document.source().text();
    int start = Cursors.wordStart(text, end);
    String word = text.substring(start, end);
    Glossary glossary = new Glossary(document.language());
    if (followsMemberMark(document, start)) {
      List<Glossary.Topic> methods = new ArrayList<>(glossary.find(Role.METHOD, word));
      methods.retainAll(methodsAt(document, glossary, start));
      if (!methods.isEmpty()) {
        return methods;
      }
    }
    List<Glossary.Topic> builtins =
        glossary.find(Role.FUNCTION, text.substring(Math.max(0, start - 1), end));
    builtins = builtins.isEmpty() ? glossary.find(Role.FUNCTION, word) : builtins;
    if (!builtins.isEmpty() && document.lexicon().facts().callsBuiltinsByName()) {
      return builtins;
    }
    Definition function = functionEndingAt(document, end);
    return function == null ? List.of() : List.of(topicOf(function, document));
  }

  /** A user's function, as the glossary would have it. */
  static Glossary.Topic topicOf(Definition function, Document document) {
    String usage =
        document.lexicon().facts().usage(new Signature(function.name(), function.parameters(), ""));
    return new Glossary.Topic(
        Role.FUNCTION,
        usage,
        "",
        function.parameters(),
        List.of(function.name()),
        List.of(),
        false);
  }

  /** The longest name that fits, since one may have several words; of two alike, the innermost. */
  private static @Nullable Definition functionEndingAt(Document document, int end) {
    String text = document.source().text();
    boolean ignoresCase = document.language().descriptor().names().ignoreCase();
    Definition found = null;
    for (Definition definition : document.bindings().visibleAt(end)) {
      String name = definition.name();
      int start = end - name.length();
      if (text.regionMatches(ignoresCase, start, name, 0, name.length())
          && Cursors.wordStart(text, start) == start
          && (found == null || name.length() >= found.name().length())) {
        found = definition;
      }
    }
    return found != null && found.role() == Role.FUNCTION ? found : null;
  }

  static boolean followsMemberMark(Document document, int offset) {
    String mark = document.lexicon().facts().memberMark();
    return document.source().text().startsWith(mark, offset - mark.length());
  }

  /** The methods that can follow the member's mark that ends at an offset. */
  static List<Glossary.Topic> methodsAt(Document document, Glossary glossary, int offset) {
    String text = document.source().text();
    int end = offset - document.lexicon().facts().memberMark().length();
    String object = text.substring(Cursors.wordStart(text, end), end);
    String type = document.typeOf(object);
    // An object that needs no declaration may be the only one of its type, and have its name.
    List<Glossary.Topic> ofNamesake = glossary.methodsOf(object.toUpperCase(Locale.ROOT));
    return type == null && !ofNamesake.isEmpty() ? ofNamesake : glossary.methodsOf(type);
  }

  /** The innermost call that is open at a cursor, if it calls anything that is known. */
  public static @Nullable OpenCall around(Document document, int offset) {
    EditorFacts facts = document.lexicon().facts();
    List<Lexeme> lexemes = document.lexemes();
    int depth = 0;
    int argument = 0;
    boolean followsSeparator = false;
    for (int i = lexemes.size() - 1; i > 0; i--) {
      Lexeme lexeme = lexemes.get(i);
      if (lexeme.span().end() > offset) {
        continue;
      }
      String text = lexeme.span().text();
      boolean separates = depth == 0 && facts.separatesArguments(lexeme);
      argument += separates && !followsSeparator ? 1 : 0;
      followsSeparator = separates;
      if (depth == 0 && facts.opensArguments(lexeme)) {
        List<Glossary.Topic> candidates = endingAt(document, lexemes.get(i - 1).span().end());
        if (!candidates.isEmpty()) {
          return new OpenCall(candidates, argument);
        }
      }
      if (depth == 0 && (text.equals(";") || text.equals("{") || text.isBlank())) {
        return null;
      } else if (Cursors.closes(text)) {
        depth++;
      } else if (Cursors.opens(text)) {
        // The separators that were counted so far belong to a list or a group.
        argument = depth == 0 ? 0 : argument;
        depth = Math.max(0, depth - 1);
      }
    }
    return null;
  }
}
