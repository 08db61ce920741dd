package dev.patois.language.piklib.files;

import dev.patois.value.Budget;
import java.util.ArrayList;
import java.util.List;

/** A DATABASE's file: a row a line, with {@code |} between the cells, and no header or escapes. */
public final class TableFile {
  private TableFile() {}

  public static List<List<String>> read(byte[] bytes) {
    List<List<String>> rows = new ArrayList<>();
    GameText.decode("", bytes)
        .text()
        .lines()
        .filter(line -> !line.isBlank())
        .forEach(line -> rows.add(List.of(line.split("\\|", -1))));
    return rows;
  }

  public static byte[] write(List<List<String>> rows, Budget budget) {
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      text.append(String.join("|", row)).append("\r\n");
      budget.reserve(text.length());
    }
    return GameText.encode(text.toString());
  }
}
