package dev.patois.cli.options;

import dev.patois.engine.Language;
import dev.patois.runtime.meter.Limits;
import dev.patois.source.Source;
import dev.patois.source.Wording;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The option that says how bytes become a source. */
public final class EncodingOptions {
  private final Given<Charset> encoding;

  public EncodingOptions(Usage usage) {
    encoding =
        usage.option(
            "--encoding NAME",
            Charset.class,
            new Encoding(),
            "The encoding of the source, such as windows-1250. Default: UTF-8.");
  }

  public @Nullable Charset charset() {
    return encoding.orNull();
  }

  Source decode(String name, byte[] bytes, Language language, Limits limits) {
    return language.decode(name, bytes, encoding.orNull(), limits);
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
