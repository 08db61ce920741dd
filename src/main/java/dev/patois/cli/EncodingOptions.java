package dev.patois.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.patois.engine.Language;
import dev.patois.runtime.Limits;
import dev.patois.source.Source;
import dev.patois.source.Wording;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The option that says how bytes become a source. */
final class EncodingOptions {
  private static final int MOST_BYTES_A_CHARACTER = 4;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Encoding.class,
      description = "The encoding of the source, such as windows-1250. Default: UTF-8.")
  private @Nullable Charset encoding;

  /** So many bytes are over the size limit in any encoding, so there is no use in reading on. */
  static int mostBytes(Limits limits) {
    long bytes = (limits.maxSourceSize() + 2L) * MOST_BYTES_A_CHARACTER;
    return (int) Math.min(bytes, Integer.MAX_VALUE - 8);
  }

  @Nullable Charset charset() {
    return encoding;
  }

  Source decode(String name, byte[] bytes, Language language, Limits limits) {
    if (bytes.length >= mostBytes(limits)) {
      // Reading may have stopped inside a character. The error to give is the size, not that.
      return Source.of(name, new String(bytes, UTF_8));
    }
    return language.decode(name, bytes, encoding);
  }

  /** An encoding by its name. */
  static final class Encoding implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String name) {
      try {
        return Charset.forName(name);
      } catch (IllegalArgumentException unknown) {
        throw new TypeConversionException(
            "unknown encoding " + Wording.quote(name) + "; try UTF-8, UTF-16 or windows-1250");
      }
    }
  }
}
