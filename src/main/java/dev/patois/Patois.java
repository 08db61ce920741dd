package dev.patois;

import dev.patois.engine.Catalog;
import dev.patois.engine.DialectComment;
import dev.patois.engine.Language;
import dev.patois.jvm.Jvm;
import dev.patois.jvm.Plugins;
import dev.patois.jvm.TextFiles;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.InputException;
import dev.patois.source.Wording;
import java.nio.file.Path;
import java.util.List;

/**
 * The way in.
 *
 * <pre>{@code
 * Script price = Patois.dialect(name).compile("count * 3");
 * Object total = price.run(Run.with("count", 4)).value();
 * }</pre>
 */
public final class Patois {
  private Patois() {}

  /**
   * A dialect by name, such as {@code rockstar} or {@code piklib-rex}.
   *
   * @throws PatoisException if there is none
   */
  public static Dialect dialect(String name) {
    return PatoisException.from(
        () -> {
          Catalog catalog = catalog();
          if (!catalog.isName(name)) {
            // A name may come from a stranger, so it is never tried as a path.
            throw new InputException(
                "unknown dialect "
                    + Wording.quote(name)
                    + "; use "
                    + Wording.either(catalog.names()));
          }
          return new Dialect(catalog.language(name), Limits.DEFAULT);
        });
  }

  /**
   * The dialect that a descriptor file describes.
   *
   * @throws PatoisException if the file cannot be read or is malformed
   */
  public static Dialect dialect(Path descriptor) {
    return PatoisException.from(
        () ->
            new Dialect(
                catalog().language(descriptor.toAbsolutePath().toString()), Limits.DEFAULT));
  }

  /**
   * The dialect that {@code patois run} would pick for a program: the one that its {@code dialect:}
   * comment names, or else the one for its extension. An unknown name is ignored.
   *
   * @throws PatoisException if the file cannot be read, or neither tells
   */
  public static Dialect dialectOf(Path program) {
    return PatoisException.from(
        () -> {
          String name = program.toString();
          byte[] bytes = TextFiles.bytes(program, Limits.DEFAULT.mostSourceBytes());
          Language usual = catalog().forFile(name);
          Language chosen =
              DialectComment.choose(DialectComment.in(name, bytes, null, catalog(), usual), usual);
          if (chosen == null) {
            throw new InputException(name + ": the name of this file does not tell its dialect");
          }
          return new Dialect(chosen, Limits.DEFAULT);
        });
  }

  /**
   * The built-in dialects, and those of plug-ins that Patois's class loader or the thread's context
   * loader sees.
   */
  public static List<String> dialectNames() {
    return PatoisException.from(() -> catalog().names());
  }

  static Catalog catalog() {
    return Jvm.sharedCatalog(Plugins.contextLoader());
  }
}
