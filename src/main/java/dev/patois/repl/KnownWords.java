package dev.patois.repl;

import dev.patois.ast.Node;
import dev.patois.editing.Bindings;
import dev.patois.editing.Definition;
import dev.patois.editing.Document;
import dev.patois.editing.Offers;
import dev.patois.engine.Language;
import dev.patois.language.Role;
import dev.patois.source.Source;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The words that Tab offers: the dialect's own, and the names that earlier entries have made. */
final class KnownWords {
  private final Language language;
  private final Map<String, Definition> names = new HashMap<>();

  KnownWords(Language language) {
    this.language = language;
  }

  void learn(Node entry) {
    new Bindings(entry, entry.span(), language.descriptor().names(), language.provider().editor())
        .globals()
        .forEach(this::learn);
  }

  void learn(Definition definition) {
    names.putIfAbsent(language.descriptor().names().fold(definition.name()), definition);
  }

  /** Completes the code that starts at an offset. A name of several words beats its last word. */
  Completer.Choices inCode(String text, int codeStart, int cursor) {
    Document code = Document.read(language, Source.of("<entry>", text.substring(codeStart)));
    int offset = Math.min(cursor - codeStart, code.source().text().length());
    TreeMap<Integer, List<String>> byStart = new TreeMap<>();
    for (Offers.Offer offer : Offers.at(code, offset, names.values())) {
      int start = codeStart + offer.start();
      // With nothing typed, only an object's methods are few enough to list.
      if (fits(offer.word(), text, start, cursor)
          && (start < cursor || offer.role() == Role.METHOD)) {
        byStart.computeIfAbsent(start, key -> new ArrayList<>()).add(offer.word());
      }
    }
    return byStart.isEmpty()
        ? new Completer.Choices(cursor, List.of())
        : new Completer.Choices(byStart.firstKey(), byStart.firstEntry().getValue());
  }

  static Completer.Choices among(Collection<String> words, String text, int start, int cursor) {
    return new Completer.Choices(
        start, words.stream().filter(word -> fits(word, text, start, cursor)).toList());
  }

  private static boolean fits(String word, String text, int start, int cursor) {
    return word.regionMatches(true, 0, text, start, cursor - start);
  }
}
