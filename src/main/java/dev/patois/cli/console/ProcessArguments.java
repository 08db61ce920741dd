package dev.patois.cli.console;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.patois.source.InputException;
import dev.patois.source.Wording;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Supplier;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * Java decodes arguments by the locale, and under {@code LC_ALL=C} replaces every letter beyond
 * ASCII. Such an argument is read again as UTF-8 where the system keeps its bytes, or else refused.
 */
public final class ProcessArguments {
  private static final char REPLACEMENT = '\uFFFD';
  private static final String ADVICE = "use a UTF-8 locale, such as LC_ALL=C.UTF-8";

  private ProcessArguments() {}

  /** The arguments as they were typed. The command line's words each end in a zero byte. */
  public static String[] restored(String[] given, Supplier<byte[]> commandLine) {
    String[] restored = given.clone();
    for (int i = 0; i < given.length; i++) {
      if (given[i].indexOf(REPLACEMENT) >= 0) {
        restored[i] = restored(given[i], given.length - i, commandLine.get());
      }
    }
    return restored;
  }

  private static String restored(String damaged, int placeFromEnd, byte[] commandLine) {
    String[] words = new String(commandLine, ISO_8859_1).split("\0", -1);
    int at = words.length - 1 - placeFromEnd;
    String problem = "patois: the argument " + Wording.quote(damaged);
    // The word may be another one, as when Java took its arguments from a file.
    if (at < 0 || !asciiOf(words[at]).equals(asciiOf(damaged))) {
      throw new InputException(problem + " has letters that this locale lacks; " + ADVICE);
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(words[at].getBytes(ISO_8859_1))).toString();
    } catch (CharacterCodingException e) {
      throw new InputException(problem + " is not valid UTF-8");
    }
  }

  private static String asciiOf(String word) {
    return word.replaceAll("\\P{ASCII}", "");
  }

  /** This process's command line on Linux, and nothing elsewhere. */
  public static byte[] ofThisProcess() {
    try {
      return Files.readAllBytes(Path.of("/proc/self/cmdline"));
    } catch (IOException notLinux) {
      return new byte[0];
    }
  }

  /** No lambda, since JDK 17 would then keep all of picocli's converters out of the archive. */
  public static final class FileName implements ITypeConverter<Path> {
    @Override
    public Path convert(String argument) {
      try {
        return Path.of(argument);
      } catch (InvalidPathException refused) {
        throw new TypeConversionException(describe(refused));
      }
    }
  }

  /** Java also encodes file names by the locale, and has no way round that. */
  public static String describe(InvalidPathException refused) {
    String name = refused.getInput();
    return asciiOf(name).equals(name)
        ? name + ": this is not a file name: " + refused.getReason()
        : name + ": Java cannot spell this file name in this locale; " + ADVICE;
  }
}
