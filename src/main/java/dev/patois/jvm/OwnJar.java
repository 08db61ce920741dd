package dev.patois.jvm;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.security.CodeSource;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Reads from Patois's own jar. A class loader would search the whole JDK first, and go by way of
 * URLs.
 */
final class OwnJar {
  private OwnJar() {}

  /** An entry's bytes, or null if there is none, or if Patois does not lie in a plain jar. */
  static byte @Nullable [] read(String path) throws IOException {
    CodeSource source = OwnJar.class.getProtectionDomain().getCodeSource();
    URL place = source == null ? null : source.getLocation();
    if (place == null
        || !place.getProtocol().equals("file")
        || !place.getPath().endsWith(".jar")
        || !new File(place.getPath()).isFile()) {
      return null;
    }
    try (ZipFile jar = new ZipFile(place.getPath())) {
      ZipEntry entry = jar.getEntry(path);
      return entry == null ? null : jar.getInputStream(entry).readAllBytes();
    }
  }
}
