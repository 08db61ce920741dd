package dev.patois.language.rockstar;

import dev.patois.ast.Node;
import dev.patois.language.Versioning;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One version of Rockstar, as the tools that compare the two see it. */
record RockstarVersioning(int number, String other) implements Versioning {
  @Override
  public String title() {
    return "Rockstar version " + number;
  }

  @Override
  public List<String> others() {
    return List.of(other);
  }

  @Override
  public boolean isSuperseded() {
    return number == 1;
  }

  @Override
  public String comment(String text) {
    return "(" + text + ")";
  }

  @Override
  public List<String> spellings(Node statement, Function<Node, String> variables) {
    return new PlainLyrics(variables).of(statement);
  }

  /** Any one word may follow an article, even a reserved one. */
  @Override
  public List<String> otherNames(String name) {
    String word = name.replaceFirst("(?i)^(an?|the|my|your|our|their) ", "").replace(" ", "");
    return Stream.of("the ", "my ", "your ", "our ").map(article -> article + word).toList();
  }

  @Override
  public @Nullable Node wrappedBy(Node statement) {
    if (statement instanceof Node.KeepSubject kept) {
      return kept.body();
    }
    return statement instanceof Node.Builtin call && call.name().equals("written")
        ? call.arguments().get(0)
        : null;
  }

  @Override
  public boolean keepsSubject(Node statement) {
    return statement instanceof Node.KeepSubject;
  }

  @Override
  public boolean changesInPlace(Node.Modify change) {
    return change.change().name().equals("rock");
  }
}
