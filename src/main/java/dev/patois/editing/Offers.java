package dev.patois.editing;

import dev.patois.language.Role;
import dev.patois.source.Span;
import dev.patois.syntax.Lexeme;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Completion: keywords, built-ins and the names in scope; after a member's mark, methods alone. */
public final class Offers {
  /**
   * A word that can stand at the cursor.
   *
   * @param start where the text that it replaces begins
   */
  public record Offer(String word, Role role, int start, Glossary.@Nullable Topic topic) {}

  private Offers() {}

  /** The offers at a cursor, among them some names from outside the document. */
  public static List<Offer> at(Document document, int offset, Collection<Definition> outside) {
    String text = document.source().text();
    int wordStart = Cursors.wordStart(text, offset);
    Glossary glossary = new Glossary(document.language());
    Map<String, Role> words = new TreeMap<>();
    Map<String, Glossary.Topic> topics = new HashMap<>();
    boolean wantsMethod =
        Callees.followsMemberMark(document, wordStart) && !glossary.methodsOf(null).isEmpty();
    for (Glossary.Topic topic :
        wantsMethod ? Callees.methodsAt(document, glossary, wordStart) : glossary.topics()) {
      for (String word : topic.words()) {
        if (wantsMethod) {
          words.put(word, Role.METHOD);
        }
        if (wantsMethod || topic.role() != Role.METHOD) {
          topics.putIfAbsent(word, topic);
        }
      }
    }
    if (wantsMethod && words.isEmpty()) {
      addMethodsInUse(document, offset, glossary, words);
    } else if (!wantsMethod) {
      words.putAll(document.lexicon().words(document.language()));
      words.values().removeIf(role -> role == Role.METHOD);
      outside.forEach(definition -> words.put(definition.name(), definition.role()));
      document
          .neighbours()
          .forEach(
              other ->
                  other
                      .bindings()
                      .globals()
                      .forEach(global -> words.putIfAbsent(global.name(), global.role())));
      words.remove("");
      addNames(document, offset, words);
    }
    List<Offer> offers = new ArrayList<>();
    words.forEach(
        (word, role) ->
            offers.add(
                new Offer(
                    word,
                    role,
                    Math.min(wordStart, typedStart(text, offset, word)),
                    topics.get(word))));
    return offers;
  }

  /** Nothing declares the methods of a host's object, but the document may call some already. */
  private static void addMethodsInUse(
      Document document, int offset, Glossary glossary, Map<String, Role> words) {
    for (Bindings.Mention mention : document.bindings().mentions()) {
      if (mention.role() == Role.METHOD && !Cursors.touches(mention.span(), offset)) {
        words.put(mention.name(), Role.METHOD);
      }
    }
    words.keySet().removeIf(word -> !glossary.find(Role.METHOD, word).isEmpty());
  }

  private static void addNames(Document document, int offset, Map<String, Role> words) {
    for (Definition definition : document.bindings().visibleAt(offset)) {
      if (!definition.name().isBlank()) {
        words.put(definition.name(), definition.role());
      }
    }
    if (document.errors().isEmpty()) {
      return;
    }
    // Broken code is missing from the tree, but its names are still among the tokens.
    for (Lexeme lexeme : document.lexemes()) {
      Span span = lexeme.span();
      if (document.lexicon().role(lexeme) == Role.VARIABLE
          && !Cursors.touches(span, offset)
          && document.bindings().mentionAt(span.start()) == null) {
        words.putIfAbsent(span.text(), Role.VARIABLE);
      }
    }
  }

  /** Where the typed part of a word begins. It may be more than letters: "my he", or "@LO". */
  private static int typedStart(String text, int offset, String word) {
    for (int start = Math.max(0, offset - word.length()); start < offset; start++) {
      if (text.regionMatches(true, start, word, 0, offset - start)
          && Cursors.wordStart(text, start) == start) {
        return start;
      }
    }
    return offset;
  }
}
