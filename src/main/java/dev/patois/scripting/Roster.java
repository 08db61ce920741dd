package dev.patois.scripting;

import dev.patois.bundle.Bundle;
import dev.patois.engine.Catalog;
import dev.patois.jvm.Plugins;
import dev.patois.language.LanguageProvider;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The little that listing engines must know of the dialects. It builds no {@link Catalog} and no
 * JSON parser, which would load some hundreds of classes into a host that may never use them.
 */
final class Roster {
  private static final Pattern EXTENSIONS = Pattern.compile("\"extensions\"\\s*:\\s*\\[([^]]*)]");
  private static final Pattern EXTENSION = Pattern.compile("\"\\.([^\"]+)\"");

  /** It holds only text, so a loader that its host has dropped can go. */
  private static final Map<ClassLoader, List<String>> DIALECTS = new WeakHashMap<>();

  private Roster() {}

  /** The names of the bundled dialects, and then those of the plug-ins that a loader sees. */
  static synchronized List<String> dialects(ClassLoader loader) {
    List<String> known = DIALECTS.get(loader);
    if (known == null) {
      Set<String> names = namesOf(Bundle.LANGUAGES);
      try {
        names.addAll(namesOf(new Plugins(loader).languages()));
      } catch (RuntimeException broken) {
        // A bad plug-in must not cost a host its other engines. Patois.dialectNames reports it.
      }
      known = List.copyOf(names);
      DIALECTS.put(loader, known);
    }
    return known;
  }

  private static Set<String> namesOf(List<LanguageProvider> languages) {
    Set<String> names = new LinkedHashSet<>();
    for (LanguageProvider language : languages) {
      names.addAll(language.dialects());
    }
    return names;
  }

  /** The extensions, without their dots, that a dialect is the first to claim. */
  static List<String> extensions(String dialect, ClassLoader loader) {
    List<String> own = listedBy(dialect, loader);
    for (String earlier : dialects(loader)) {
      if (own.isEmpty() || earlier.equals(dialect)) {
        break;
      }
      own.removeAll(listedBy(earlier, loader));
    }
    return List.copyOf(own);
  }

  private static List<String> listedBy(String dialect, ClassLoader loader) {
    List<String> found = new ArrayList<>();
    try (InputStream in = loader.getResourceAsStream(Catalog.resourceOf(dialect))) {
      String text = in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8);
      Matcher list = EXTENSIONS.matcher(text);
      for (Matcher each = EXTENSION.matcher(list.find() ? list.group(1) : ""); each.find(); ) {
        found.add(each.group(1));
      }
    } catch (IOException unreadable) {
      // Asking for the engine reads the descriptor properly, and reports this.
    }
    return found;
  }
}
