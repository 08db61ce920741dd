package dev.patois.language.piklib.support;

import dev.patois.ast.Node;
import dev.patois.ast.Trees;
import dev.patois.runtime.Machine;
import dev.patois.runtime.code.Thunk;
import dev.patois.source.Diagnostic;
import dev.patois.source.Failure;
import dev.patois.source.Fault;
import dev.patois.source.Kind;
import dev.patois.source.Source;
import dev.patois.source.Splice;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Pastes arguments over {@code $1} to {@code $9}, and keeps the latest outcomes parsed. */
public final class Pasting {
  private static final int MOST_ENTRIES = 4_096;
  private static final int MOST_CHARACTERS = 1 << 20;

  private record Use(Source code, List<String> arguments) {}

  private record Parsed(Thunk code, int size) {}

  private final Machine machine;

  /** In order of use, the stalest first. */
  private final Map<Use, Parsed> cache = new LinkedHashMap<>(16, 0.75f, true);

  private long characters;

  public Pasting(Machine machine) {
    this.machine = machine;
  }

  public Thunk into(Thunk code, List<String> arguments) {
    Source text = code.node().text();
    if (text == null || arguments.isEmpty()) {
      return code;
    }
    Use use = new Use(text, arguments);
    Parsed parsed = cache.get(use);
    if (parsed == null) {
      Source pasted = paste(text, arguments, code.node().body());
      parsed =
          new Parsed(parse(pasted), pasted.text().length() + String.join("", arguments).length());
      remember(use, parsed);
    }
    return parsed.code;
  }

  private void remember(Use use, Parsed parsed) {
    cache.put(use, parsed);
    characters += parsed.size;
    Iterator<Parsed> stalest = cache.values().iterator();
    while (cache.size() > MOST_ENTRIES || characters > MOST_CHARACTERS) {
      characters -= stalest.next().size;
      stalest.remove();
    }
  }

  private Source paste(Source code, List<String> arguments, Node tree) {
    String text = code.text();
    Set<Integer> alone = arguments.contains("") ? placesOfLoneArguments(tree) : Set.of();
    Splice pasted = new Splice(code);
    int kept = 0;
    for (int at = text.indexOf('$');
        at >= 0 && at + 1 < text.length();
        at = text.indexOf('$', at + 1)) {
      int index = text.charAt(at + 1) - '1';
      if (index >= 0 && index < Math.min(9, arguments.size())) {
        String argument = arguments.get(index);
        boolean needsQuotes = argument.isEmpty() && alone.contains(code.span(at, at).start());
        machine.reserve((long) pasted.length() + argument.length());
        pasted.keep(kept, at).insert(needsQuotes ? "\"\"" : argument, at);
        kept = at + 2;
      }
    }
    return pasted.keep(kept, text.length()).build();
  }

  /** Where a {@code $n} is a whole argument or operand, which empty text would leave missing. */
  private static Set<Integer> placesOfLoneArguments(Node tree) {
    Set<Integer> places = new HashSet<>();
    Trees.walk(
        tree,
        node -> {
          boolean isWord = node instanceof Node.Name || node instanceof Node.Literal;
          if (isWord && node.span().end() - node.span().start() == 2) {
            places.add(node.span().start());
          }
          return true;
        });
    return places;
  }

  private Thunk parse(Source pasted) {
    try {
      return (Thunk) machine.quote(pasted);
    } catch (Failure failure) {
      Diagnostic first = failure.first();
      throw first.kind() == Kind.LIMIT
          ? Fault.of(first)
          : Fault.runtime("with its arguments pasted in, this code is wrong: " + first.message())
              .at(first.span());
    }
  }
}
