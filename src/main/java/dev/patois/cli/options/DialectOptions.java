package dev.patois.cli.options;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.patois.cli.console.Console;
import dev.patois.engine.Catalog;
import dev.patois.engine.DialectComment;
import dev.patois.engine.Language;
import dev.patois.source.InputException;
import dev.patois.source.Source;
import dev.patois.source.Warning;
import dev.patois.source.Wording;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The options that choose a language. */
public final class DialectOptions {
  private static final String NONE_GIVEN = "no dialect was given";

  private final Given<String> dialect;

  private final SemanticsOptions semantics;

  public DialectOptions(Usage usage) {
    dialect =
        usage.option(
            "-d --dialect NAME", String.class, "A dialect's name, or the path of a descriptor.");
    semantics = new SemanticsOptions(usage);
  }

  /** The dialects that can be named, those of plug-ins included. */
  public Catalog catalog() {
    return semantics.catalog();
  }

  /** Whether {@code -d} was given. */
  public boolean isGiven() {
    return dialect.isPresent();
  }

  /** The language that the options name. */
  public Language language() {
    return named(NONE_GIVEN);
  }

  /** The language that the options name, or else the one with this name. */
  public Language languageOr(String usual) {
    return semantics.apply(catalog().language(dialect.or(usual)));
  }

  /** The language that the options name, or else the one that the source's comment does. */
  public Language languageOf(Source source, Console console) {
    return dialect.isPresent()
        ? language()
        : choose(
            DialectComment.in(source, catalog(), null),
            null,
            NONE_GIVEN,
            warning -> console.report(warning.render()));
  }

  /** Likewise for a source that comes line by line on standard input, which is left unread. */
  public Language languageOfInput(EncodingOptions encoding, Console console) throws IOException {
    return dialect.isPresent() || console.isTerminal() || !console.in().markSupported()
        ? language()
        : languageOf(
            Console.STDIN,
            peek(console.in()),
            encoding,
            warning -> console.report(warning.render()));
  }

  /** The options decide a file's language, or else its comment does, or else its extension. */
  Language languageOf(
      String fileName, byte[] bytes, EncodingOptions encoding, Consumer<Warning> warn) {
    if (dialect.isPresent()) {
      return language();
    }
    boolean isInput = fileName.equals(Console.STDIN);
    Language usual = isInput ? null : catalog().forFile(fileName);
    return choose(
        DialectComment.in(fileName, bytes, encoding.charset(), catalog(), usual),
        usual,
        isInput ? NONE_GIVEN : fileName + ": the name of this file does not tell its dialect",
        warn);
  }

  private Language choose(
      @Nullable DialectComment comment,
      @Nullable Language usual,
      String problemIfNone,
      Consumer<Warning> warn) {
    if (comment != null && comment.warning() != null) {
      warn.accept(comment.warning());
    }
    Language chosen = DialectComment.choose(comment, usual);
    return chosen == null ? named(problemIfNone) : semantics.apply(chosen);
  }

  /** The first line, or two after {@code #!}. Their writer may wait for an answer before more. */
  private static byte[] peek(InputStream in) throws IOException {
    in.mark(DialectComment.REACH);
    ByteArrayOutputStream head = new ByteArrayOutputStream();
    int lines = 0;
    for (int next = in.read(); next >= 0; next = in.read()) {
      head.write(next);
      boolean isLast =
          next == '\n' && (++lines == 2 || !head.toString(ISO_8859_1).startsWith("#!"));
      if (isLast || head.size() == DialectComment.REACH) {
        break;
      }
    }
    in.reset();
    return head.toByteArray();
  }

  /**
   * Whether a word that might be an expression is a program's file. Without {@code -d}, any file
   * is, since its comment may tell, and so is a name with a dialect's extension that is missing.
   */
  public boolean namesProgram(String word) {
    File file = new File(word);
    boolean exists = file.exists() && !file.isDirectory();
    if (dialect.isAbsent()) {
      return exists || catalog().forFile(word) != null;
    }
    return exists && (catalog().forFile(word) != null || language().descriptor().claims(word));
  }

  /** Whether a file in a folder is a source: of the named dialect, or else of any. */
  public Predicate<String> sourceNames() {
    if (dialect.isAbsent()) {
      return fileName -> catalog().forFile(fileName) != null;
    }
    return language().descriptor()::claims;
  }

  private Language named(String problemIfNone) {
    if (dialect.isAbsent()) {
      throw new InputException(
          problemIfNone + "; add -d with " + Wording.either(catalog().names()));
    }
    return semantics.apply(catalog().language(dialect.get()));
  }
}
