package dev.patois.engine;

import dev.patois.semantics.NamePolicy;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a dialect is made of, with everything that it inherits filled in.
 *
 * @param readings the other ways to read source that the grammar's front end is to use
 * @param extensions file extensions, each with its dot
 * @param modules the semantics modules in order; the first rule that matches wins
 * @param print a program that prints <code>{expr}</code> and a line break, if there can be one
 * @param origin the file that this was read from, for errors
 */
public record Descriptor(
    String name,
    String summary,
    String grammar,
    List<String> readings,
    String library,
    NamePolicy names,
    List<String> extensions,
    List<String> modules,
    @Nullable String print,
    String origin) {

  public Descriptor {
    readings = List.copyOf(readings);
    extensions = List.copyOf(extensions);
    modules = List.copyOf(modules);
  }

  /** Whether a file has one of this dialect's extensions, in any case. */
  public boolean claims(String fileName) {
    for (String extension : extensions) {
      int start = fileName.length() - extension.length();
      if (fileName.regionMatches(true, start, extension, 0, extension.length())) {
        return true;
      }
    }
    return false;
  }

  Descriptor withModules(List<String> others) {
    return new Descriptor(
        name, summary, grammar, readings, library, names, extensions, others, print, origin);
  }
}
