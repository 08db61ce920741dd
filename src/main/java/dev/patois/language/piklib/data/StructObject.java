package dev.patois.language.piklib.data;

import dev.patois.language.piklib.files.GameText;
import dev.patois.language.piklib.syntax.Words;
import dev.patois.language.piklib.types.Cell;
import dev.patois.language.piklib.types.CommonMethods;
import dev.patois.language.piklib.types.StandardTypes;
import dev.patois.language.piklib.world.Invocation;
import dev.patois.language.piklib.world.Methods;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.language.piklib.world.World;
import dev.patois.semantics.Context;
import dev.patois.source.Fault;
import dev.patois.source.Wording;
import dev.patois.value.NullValue;
import dev.patois.value.StringValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A STRUCT: a variable for each field, named {@code STRUCT|FIELD}. */
public final class StructObject extends DataObject {
  public static final Methods<StructObject> METHODS = CommonMethods.of("STRUCT");

  static {
    METHODS.addAction(
        "SET(cursor)",
        "Copies in a database's current row, given DATABASE_CURSOR.",
        StructObject::set);
    METHODS.add(
        "GETFIELD(field)",
        "Returns a field, by its index or its name, or NULL.",
        (struct, call) -> {
          Cell field = struct.field(call);
          return field == null ? NullValue.NULL : field.value();
        });
    METHODS.addAction(
        "SETFIELD(field, value)",
        "Stores a value in a field, by its index or its name.",
        (struct, call) -> {
          Cell field = struct.field(call);
          if (field == null) {
            throw Fault.runtime(struct.name() + " has no field " + Wording.quote(call.text(0)));
          }
          field.store(call.any(1), call.world());
        });
  }

  private final String layout;
  private final List<Cell> fields;

  /** Makes one from its {@code FIELDS}, in capitals. */
  public StructObject(String name, String layout, Context context) {
    super(name, METHODS);
    this.layout = layout;
    this.fields = StandardTypes.fields(name, layout, context);
  }

  @Override
  public void placed(World world) {
    fields.forEach(field -> world.names().declare(home(world), field));
  }

  @Override
  public void remove(World world) {
    super.remove(world);
    fields.forEach(field -> field.remove(world));
  }

  @Override
  protected PiklibObject copy(String newName, World world) {
    StructObject copy = new StructObject(newName, layout, world.machine());
    for (int i = 0; i < fields.size(); i++) {
      copy.fields.get(i).startAs(fields.get(i).value(), world.machine());
    }
    return copy;
  }

  /** The index of the field with a name in capitals, or -1. */
  int indexOf(String key) {
    String whole = name() + "|" + key;
    for (int i = 0; i < fields.size(); i++) {
      if (fields.get(i).name().equals(whole)) {
        return i;
      }
    }
    return -1;
  }

  private @Nullable Cell field(Invocation call) {
    boolean isName = call.any(0) instanceof StringValue && Words.formOf(call.text(0)) == null;
    int index = isName ? indexOf(call.key(0)) : call.integer(0);
    return index >= 0 && index < fields.size() ? fields.get(index) : null;
  }

  /** The fields as a database's row. */
  List<String> row(Context context) {
    return fields.stream().map(field -> GameText.of(field.value(), context)).toList();
  }

  private void set(Invocation call) {
    List<String> row =
        call.object(0) instanceof DatabaseCursor cursor ? cursor.database().currentRow() : null;
    for (int i = 0; row != null && i < fields.size(); i++) {
      fields.get(i).store(StringValue.of(i < row.size() ? row.get(i) : ""), call.world());
    }
  }
}
