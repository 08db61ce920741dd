package dev.patois.language.piklib;

import dev.patois.ast.Node;
import dev.patois.ast.Trees;
import dev.patois.language.EditorFacts;
import dev.patois.language.Role;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the ways in which a script can reach an object without spelling out its name. */
final class HiddenNames {
  private static final Set<String> OF_THE_ENGINE =
      Set.of(
          "THIS",
          "_I_",
          "__INIT__",
          "__ONINIT__",
          "CONSTRUCTOR",
          "DESTRUCTOR",
          "MOUSE",
          "KEYBOARD",
          "RAND",
          "RANDOM",
          "SYSTEM");
  private static final Set<String> TAKE_NAMES =
      Set.of("APPLICATION", "SCENE", "CLASS", "GROUP", "STRUCT", "VECTOR");
  private static final Set<String> POINTERS = Set.of("follow", "call through");

  /** What follows an object's name in that of its clone, its cursor or its field. */
  private static final String SUFFIX = "(_\\d+|_CURSOR|\\|.+)";

  private final String name;

  /** The names in the script, which may hold a {@code $1}. */
  private final List<Word> names = new ArrayList<>();

  /** The texts that a pointer or a pasted argument could turn into a name. */
  private final List<Word> texts = new ArrayList<>();

  private final Set<String> declared = new HashSet<>();

  /** The places of the strings that are known to be names, and so are renamed too. */
  private final Set<Span> mentioned = new HashSet<>();

  private final Map<String, String> types = new HashMap<>();
  private final List<Node.Builtin> calls = new ArrayList<>();
  private boolean hasPointer;

  private record Word(String text, Span span) {
    Word {
      text = text.toUpperCase(Locale.ROOT);
    }
  }

  private HiddenNames(String name, Node program) {
    this.name = name.toUpperCase(Locale.ROOT);
    Trees.walk(program, this::note);
  }

  /** Why renaming from or to a name might change what the script does, if it might. */
  static @Nullable String obstacle(String name, Node program) {
    if (OF_THE_ENGINE.contains(name.toUpperCase(Locale.ROOT))) {
      return "the engine gives this name a meaning";
    }
    if (name.matches("(?s).*(\\$\\d|\\|).*")) {
      return "such a name is put together when the script runs";
    }
    HiddenNames script = new HiddenNames(name, program);
    if (Set.of("APPLICATION", "EPISODE", "SCENE")
        .contains(script.types.getOrDefault(script.name, ""))) {
      return "its script's file has the same name";
    }
    Word hidden = script.find();
    return hidden == null
        ? null
        : "line "
            + hidden.span.line()
            + " may spell it at run time, from "
            + Wording.quote(hidden.span.text());
  }

  private boolean note(Node node) {
    if (node instanceof Node.Name word) {
      names.add(new Word(word.id(), word.span()));
    } else if (node instanceof Node.Literal text && text.form() == Node.Literal.Form.STRING) {
      texts.add(new Word(text.text(), text.span()));
    } else if (node instanceof Node.Builtin call) {
      hasPointer |= POINTERS.contains(call.name());
      ObjectForms.visit(call, new Listener());
      if (call.name().equals("call")) {
        calls.add(call);
      }
      ObjectForms.startingValues(call)
          .forEach(value -> texts.add(new Word(value.text().replace("\"", ""), value.span())));
    }
    return true;
  }

  private @Nullable Word find() {
    Set<String> spelledOut = new HashSet<>();
    boolean pastesWholeNames = false;
    for (Word word : names) {
      pastesWholeNames |= word.text.matches("(\\$[1-9])+");
      if (spelledOut.add(word.text) && (isDerived(word) || fitsOncePasted(word.text))) {
        return word;
      }
    }
    for (Word word : texts) {
      boolean isWhole = word.text.equals(name) && !mentioned.contains(word.span);
      boolean isPart =
          !word.text.isEmpty()
              && (name.startsWith(word.text)
                  || word.text.equals(name + "_")
                  || fitsOncePasted(word.text));
      if ((hasPointer && isPart && !mentioned.contains(word.span))
          || (pastesWholeNames && isWhole)) {
        return word;
      }
    }
    return calls.stream().map(this::findIn).filter(Objects::nonNull).findFirst().orElse(null);
  }

  /** A class's behaviours are its instances' methods, and some types take objects by name. */
  private @Nullable Word findIn(Node.Builtin call) {
    List<Word> parts = new ArrayList<>();
    for (Node part : call.arguments()) {
      parts.add(new Word(part instanceof Node.Literal text ? text.text() : "", part.span()));
    }
    String object = parts.get(0).text;
    String type = types.getOrDefault(object, "");
    if (type.isEmpty() && parts.get(1).text.equals(name) && types.containsValue("CLASS")) {
      return parts.get(1);
    }
    boolean takesNames = TAKE_NAMES.contains(type) || object.endsWith("_CURSOR");
    return parts.stream()
        .skip(2)
        .filter(
            word ->
                takesNames
                    && !mentioned.contains(word.span)
                    && (word.text.equals(name) || isDerived(word)))
        .findFirst()
        .orElse(null);
  }

  private boolean isDerived(Word word) {
    return word.text.startsWith(name)
        && word.text.substring(name.length()).matches(SUFFIX)
        && !declared.contains(word.text);
  }

  /** Whether a word such as {@code ITEM$1} can become the name, or that of one of its clones. */
  private boolean fitsOncePasted(String word) {
    List<String> pieces = List.of(word.split("\\$[1-9]", -1));
    if (pieces.size() == 1 || String.join("", pieces).isEmpty()) {
      return false;
    }
    String first = pieces.get(0);
    return first.equals(name + "_")
        || (name.startsWith(first)
            && name.endsWith(pieces.get(pieces.size() - 1))
            && pieces.stream().allMatch(name::contains));
  }

  private final class Listener implements EditorFacts.NameListener {
    @Override
    public void define(String made, Role role, Span place, Span extent) {
      if (role != Role.PROPERTY) {
        declared.add(made.toUpperCase(Locale.ROOT));
      }
    }

    @Override
    public void mention(String used, Role role, Span place) {
      if (role == Role.OBJECT) {
        names.add(new Word(used, place));
        mentioned.add(place);
      }
    }

    @Override
    public void type(String object, String type) {
      types.put(object.toUpperCase(Locale.ROOT), type);
    }

    @Override
    public void openScope() {
      // Every scope can see every name.
    }
  }
}
