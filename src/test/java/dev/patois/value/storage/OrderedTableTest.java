package dev.patois.value.storage;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrderedTableTest {
  @Test
  void keysChosenToCollideKeepTheirOrderAndValues() {
    OrderedTable table = new OrderedTable();
    List<String> keys =
        IntStream.range(0, 1024)
            .mapToObj(n -> Integer.toBinaryString(1024 + n).replace("0", "Aa").replace("1", "BB"))
            .toList();
    assertEquals(1, keys.stream().map(String::hashCode).distinct().count());
    keys.forEach(key -> table.add(key, key.length()));
    for (int place = 0; place < keys.size(); place++) {
      assertEquals(place, table.copy().find(keys.get(place)));
    }
    assertEquals(-1, table.find("Aa".repeat(11)));
  }
}
