package dev.patois.inspect;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.patois.engine.Catalog;
import dev.patois.engine.Descriptor;
import dev.patois.semantics.SemanticsModule;
import java.util.List;

/** Lists the dialects and the modules of a catalog. */
public final class Overview {
  private Overview() {}

  public static String text(Catalog catalog, Palette palette) {
    Columns dialects = new Columns();
    for (String name : catalog.names()) {
      Descriptor descriptor = catalog.descriptor(name);
      dialects.add(
          palette.heading(name), String.join(" ", descriptor.extensions()), descriptor.summary());
    }
    return "Dialects:\n"
        + dialects.text("  ")
        + "\nModules:\n"
        + moduleLines(catalog.modules(), palette);
  }

  public static String json(Catalog catalog) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    ArrayNode dialects = json.putArray("dialects");
    catalog.names().forEach(name -> describe(catalog.descriptor(name), dialects.addObject()));
    addModules(catalog.modules(), json);
    return json.toString();
  }

  static String moduleLines(List<SemanticsModule> modules, Palette palette) {
    Columns lines = new Columns();
    modules.forEach(module -> lines.add(palette.module(module.name()), module.summary()));
    return lines.text("  ");
  }

  static void describe(Descriptor descriptor, ObjectNode json) {
    json.put("name", descriptor.name()).put("summary", descriptor.summary());
    json.put("grammar", descriptor.grammar()).put("library", descriptor.library());
    descriptor.extensions().forEach(json.putArray("extensions")::add);
  }

  static void addModules(List<SemanticsModule> modules, ObjectNode json) {
    ArrayNode array = json.putArray("modules");
    modules.forEach(
        module -> array.addObject().put("name", module.name()).put("summary", module.summary()));
  }
}
