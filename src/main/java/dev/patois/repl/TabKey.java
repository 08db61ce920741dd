package dev.patois.repl;

import java.util.List;
import java.util.Objects;
import org.jline.reader.Candidate;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jline.reader.Reference;
import org.jline.reader.Widget;

/**
 * Tab completes a word if any fits, and otherwise is a tab. The language says where words start.
 */
final class TabKey {
  /** JLine's own parser would take quotes and backslashes for a shell's. */
  private record TypedWord(String line, int start, int cursor) implements CompletingParsedLine {
    @Override
    public String word() {
      return line.substring(start, cursor);
    }

    @Override
    public int wordCursor() {
      return cursor - start;
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word());
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public int rawWordCursor() {
      return wordCursor();
    }

    @Override
    public int rawWordLength() {
      return wordCursor();
    }
  }

  private Completer completer = (text, cursor) -> new Completer.Choices(cursor, List.of());
  private int typed;
  private List<String> words = List.of();

  void use(Completer next) {
    completer = next;
  }

  void bindIn(LineReader editor) {
    Widget tab =
        () -> {
          String before = editor.getBuffer().upToCursor();
          Completer.Choices choices =
              completer.complete(editor.getBuffer().toString(), before.length());
          typed = before.length() - choices.start();
          words = choices.words();
          boolean indents =
              before.isEmpty() || Character.isWhitespace(before.charAt(before.length() - 1));
          editor.callWidget(
              words.isEmpty() && indents ? LineReader.SELF_INSERT : LineReader.COMPLETE_WORD);
          return true;
        };
    // While it shows a list, JLine passes a key on only if that is bound by name.
    editor.getWidgets().put("complete-or-indent", tab);
    Objects.requireNonNull(editor.getKeyMaps().get(LineReader.MAIN))
        .bind(new Reference("complete-or-indent"), "\t");
  }

  /** The word that Tab was last pressed in. JLine's cursor counts code points. */
  ParsedLine wordAt(String text, int cursor) {
    int offset =
        text.offsetByCodePoints(0, Math.min(cursor, text.codePointCount(0, text.length())));
    return new TypedWord(text, Math.max(0, offset - typed), offset);
  }

  /** No space follows a finished word, as a bracket may be next. */
  void addCandidates(List<Candidate> candidates) {
    words.forEach(word -> candidates.add(new Candidate(word, word, null, null, null, null, false)));
  }
}
