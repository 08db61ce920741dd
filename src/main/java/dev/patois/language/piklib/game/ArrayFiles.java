package dev.patois.language.piklib.game;

import dev.patois.ast.Node;
import dev.patois.language.piklib.files.GameText;
import dev.patois.language.piklib.files.WordReader;
import dev.patois.language.piklib.files.WordWriter;
import dev.patois.language.piklib.syntax.Words;
import dev.patois.language.piklib.types.ArrayObject;
import dev.patois.language.piklib.world.Invocation;
import dev.patois.language.piklib.world.Methods;
import dev.patois.semantics.Rules;
import dev.patois.value.DoubleValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** The methods by which a game's ARRAY is saved and read again. */
final class ArrayFiles {
  private ArrayFiles() {}

  static void define(Rules rules) {
    Methods.provide(
        rules,
        "ARRAY^LOAD(file)",
        "Replaces the elements by those of a file, if there is one.",
        Methods.action(ArrayFiles::load));
    Methods.provide(
        rules,
        "ARRAY^SAVE(file)",
        "Writes the elements to a file.",
        Methods.action(ArrayFiles::save));
    Methods.provide(
        rules,
        "ARRAY^LOADINI()",
        "Replaces the elements by its entry in the game's INI, if there is one.",
        Methods.action(ArrayFiles::loadIni));
    Methods.provide(
        rules,
        "ARRAY^SAVEINI()",
        "Writes the elements to the game's INI, with commas between them.",
        Methods.action(ArrayFiles::saveIni));
  }

  private static void load(ArrayObject array, Invocation call) {
    byte[] bytes = GameWorld.of(call).storage.read(call.text(0), call.context());
    if (bytes != null) {
      array.replace(new WordReader(call.text(0), bytes, call.context()).items(), call.world());
    }
  }

  private static void save(ArrayObject array, Invocation call) {
    WordWriter out = new WordWriter(call.context()).word(array.items().size());
    array.items().items().forEach(out::item);
    GameWorld.of(call).storage.write(call.text(0), out.bytes(), call.context());
  }

  /** An entry holds no types, so each element is what its text would be in code. */
  private static void loadIni(ArrayObject array, Invocation call) {
    String entry = GameWorld.of(call).saved.get(array.name());
    if (entry == null) {
      return;
    }
    List<Value> items = new ArrayList<>();
    for (String text : entry.isEmpty() ? new String[0] : entry.split(",", -1)) {
      Node.Literal.Form form = Words.formOf(text);
      items.add(
          form == null
              ? StringValue.of(text)
              : call.context().semantics().literal(form, Words.spelling(form, text)));
    }
    array.replace(items, call.world());
  }

  private static void saveIni(ArrayObject array, Invocation call) {
    StringJoiner entry = new StringJoiner(",");
    for (Value item : array.items().items()) {
      boolean isZero = item instanceof DoubleValue number && number.isZero();
      entry.add(isZero ? "0.00000" : GameText.of(item, call.context()));
      call.context().reserve(entry.length());
    }
    call.context().spend(entry.length());
    GameWorld.of(call).saved.put(array.name(), StringValue.of(entry.toString()));
  }
}
