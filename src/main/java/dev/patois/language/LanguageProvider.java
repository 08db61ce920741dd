package dev.patois.language;

import dev.patois.ast.Program;
import dev.patois.semantics.Semantics;
import dev.patois.semantics.SemanticsModule;
import dev.patois.source.Diagnostic;
import dev.patois.syntax.FrontEnd;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that belongs to one language. The bundled languages implement this, and outside jars
 * add theirs through {@link java.util.ServiceLoader}. Making a provider should load nothing else.
 */
public interface LanguageProvider {
  /** The name that a descriptor gives under {@code grammar} and {@code library}. */
  String name();

  FrontEnd frontEnd();

  /** The front end for a descriptor that lists some of the {@link #readings}. */
  default FrontEnd frontEnd(List<String> readings) {
    return frontEnd();
  }

  /** The names of the other ways to read its source, which a descriptor may switch on. */
  default List<String> readings() {
    return List.of();
  }

  /**
   * The names of its dialects, the usual one first. Each has its descriptor in the resource {@code
   * META-INF/patois/NAME.json}.
   */
  default List<String> dialects() {
    return List.of(name());
  }

  /** Its built-ins. They come after a dialect's modules, which can therefore replace any. */
  default SemanticsModule library() {
    return rules -> {};
  }

  /** The modules that come with it, which any descriptor may list. */
  default List<SemanticsModule> modules() {
    return List.of();
  }

  default EditorFacts editor() {
    return new EditorFacts() {};
  }

  /** Its cures and warnings. This is asked for only after an error, or to review a source. */
  default Advisor advisor() {
    return new Advisor() {};
  }

  default Phrases phrases() {
    return new Phrases() {};
  }

  /** Its place among the versions of its language, if there are several. */
  default @Nullable Versioning versioning() {
    return null;
  }

  /** The names of its {@code .g4} files among the resources in {@code META-INF/patois/grammar}. */
  default List<String> grammarFiles() {
    return List.of();
  }

  /**
   * A program that uses the usual features, and may read a number of rounds to loop for. The
   * launcher runs it once, to learn which classes to keep ready.
   */
  default @Nullable String rehearsal() {
    return null;
  }

  /** How to run and check a program that is a whole game's folder, if it has such programs. */
  default @Nullable Games games() {
    return null;
  }

  /**
   * What can still be run of a program that has syntax errors, in a dialect that carries on after
   * them. Null means that the errors stop it.
   */
  default @Nullable Program salvage(Program program, List<Diagnostic> errors, Semantics semantics) {
    return null;
  }
}
