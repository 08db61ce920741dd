package dev.patois.cli;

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
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Encoding.class,
      description = "The encoding of the source, such as windows-1250. Default: UTF-8.")
  private @Nullable Charset encoding;

  @Nullable Charset charset() {
    return encoding;
  }

  Source decode(String name, byte[] bytes, Language language, Limits limits) {
    return language.decode(name, bytes, encoding, limits);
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
