package dev.patois.editing;

import dev.patois.engine.Language;
import dev.patois.language.EditorFacts;
import dev.patois.language.LanguageProvider;
import dev.patois.language.Role;
import dev.patois.syntax.Lexeme;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.antlr.v4.runtime.Lexer;
import org.jspecify.annotations.Nullable;

/** The words and the kinds of token of one language, gathered from its provider. */
public final class Lexicon {
  private static final Map<LanguageProvider, Lexicon> KNOWN = new ConcurrentHashMap<>();

  private final EditorFacts facts;
  private final Set<String> keywordTypes = new HashSet<>();
  private final List<Set<String>> synonyms = new ArrayList<>();
  private final Map<String, Role> words = new TreeMap<>();

  private Lexicon(LanguageProvider provider) {
    this.facts = provider.editor();
    for (Lexer lexer : facts.lexers()) {
      Keywords.of(lexer)
          .forEach(
              (type, spellings) -> {
                keywordTypes.add(type);
                synonyms.add(spellings);
                spellings.forEach(word -> words.put(word, Role.KEYWORD));
              });
    }
    words.putAll(facts.words());
    facts
        .members()
        .values()
        .forEach(methods -> methods.forEach(method -> words.put(method.name(), Role.METHOD)));
  }

  public static Lexicon of(Language language) {
    return KNOWN.computeIfAbsent(language.provider(), Lexicon::new);
  }

  public EditorFacts facts() {
    return facts;
  }

  /** What a token is by its type alone. Punctuation is nothing. */
  public @Nullable Role role(Lexeme lexeme) {
    // A token that the grammar spells only as a literal has a type with no name.
    String type = Objects.requireNonNullElse(lexeme.type(), "");
    return keywordTypes.contains(type) ? Role.KEYWORD : facts.roleOf(type);
  }

  /** The words that the lexer does not tell from a keyword, that one included. */
  Set<String> spellingsOf(String keyword) {
    Set<String> all = new TreeSet<>();
    synonyms.stream().filter(words -> words.contains(keyword)).forEach(all::addAll);
    return all;
  }

  /** The keywords, built-ins and methods that a user of the dialect can type. */
  public Map<String, Role> words(Language language) {
    Map<String, Role> all = new TreeMap<>(words);
    if (facts.callsBuiltinsByName()) {
      language
          .setup()
          .semantics()
          .signatures()
          .keySet()
          .forEach(
              name -> {
                int mark = name.indexOf(facts.memberMark());
                if (mark > 0) {
                  all.put(name.substring(mark + facts.memberMark().length()), Role.METHOD);
                } else {
                  all.put(name, Role.FUNCTION);
                }
              });
    }
    return all;
  }
}
