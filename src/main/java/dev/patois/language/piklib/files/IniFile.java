package dev.patois.language.piklib.files;

import dev.patois.language.piklib.syntax.Words;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A game's INI: sections of {@code NAME=text} entries, whose names ignore case. */
public final class IniFile {
  private final Map<String, Map<String, String>> sections = new LinkedHashMap<>();

  /** Reads what it can, and passes over any other line. */
  public static IniFile read(byte[] bytes) {
    IniFile ini = new IniFile();
    String section = "";
    for (String untrimmed : GameText.decode("", bytes).text().lines().toList()) {
      String line = untrimmed.strip();
      int equals = line.indexOf('=');
      if (line.startsWith("[") && line.endsWith("]")) {
        section = FileTree.fold(line.substring(1, line.length() - 1).strip());
      } else if (equals > 0 && !line.startsWith(";") && !line.startsWith("#")) {
        ini.put(
            section,
            FileTree.fold(line.substring(0, equals).strip()),
            Words.unquoted(line.substring(equals + 1).strip()));
      }
    }
    return ini;
  }

  public Set<String> sections() {
    return sections.keySet();
  }

  /** An entry, given names in capitals. */
  public @Nullable String get(String section, String name) {
    return sections.getOrDefault(section, Map.of()).get(name);
  }

  public void put(String section, String name, String text) {
    // An entry is one line, so a line break would start an entry of the script's choosing.
    sections
        .computeIfAbsent(section, unused -> new LinkedHashMap<>())
        .put(name, text.replace('\r', ' ').replace('\n', ' '));
  }

  /** As on Windows, reading drops the blanks around a value and then one pair of quotes. */
  private static String written(String value) {
    return value.equals(Words.unquoted(value.strip())) ? value : '"' + value + '"';
  }

  public byte[] bytes() {
    StringBuilder text = new StringBuilder();
    sections.forEach(
        (section, entries) -> {
          text.append(section.isEmpty() && text.isEmpty() ? "" : "[" + section + "]\r\n");
          entries.forEach(
              (name, value) -> text.append(name).append('=').append(written(value)).append("\r\n"));
        });
    return GameText.encode(text.toString());
  }
}
