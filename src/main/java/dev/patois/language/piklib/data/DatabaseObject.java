package dev.patois.language.piklib.data;

import dev.patois.language.piklib.files.GameStorage;
import dev.patois.language.piklib.files.GameText;
import dev.patois.language.piklib.files.TableFile;
import dev.patois.language.piklib.types.CommonMethods;
import dev.patois.language.piklib.world.Invocation;
import dev.patois.language.piklib.world.Methods;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.language.piklib.world.World;
import dev.patois.source.Fault;
import dev.patois.source.Wording;
import dev.patois.value.Census;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A DATABASE: rows of text, and a cursor. Its MODEL is the STRUCT that names the columns. */
public final class DatabaseObject extends DataObject {
  public static final Methods<DatabaseObject> METHODS = CommonMethods.of("DATABASE");

  static {
    METHODS.addAction("LOAD(file)", "Replaces the rows by those of a file.", DatabaseObject::load);
    METHODS.addAction(
        "SAVE(file)",
        "Writes the rows to a file.",
        (table, call) ->
            table.storage.write(
                call.text(0), TableFile.write(table.rows, call.context()), call.context()));
    METHODS.addAction(
        "REMOVEALL()", "Drops the rows.", (table, call) -> table.replaceRows(new ArrayList<>()));
    METHODS.add(
        "GETROWSNO()",
        "Returns the number of rows.",
        (table, call) -> call.number(table.rows.size()));
    METHODS.add(
        "GETCURSORPOS()",
        "Returns the index of the current row.",
        (table, call) -> call.number(table.position));
    METHODS.addAction(
        "SELECT(index)",
        "Moves the cursor to a row, if there is one.",
        (table, call) ->
            table.position = table.has(call.integer(0)) ? call.integer(0) : table.position);
    METHODS.addAction(
        "NEXT()",
        "Moves the cursor on, and from the last row to the first.",
        (table, call) -> table.position = table.has(table.position + 1) ? table.position + 1 : 0);
    METHODS.add(
        "FIND(column, value, otherwise?)",
        "Returns the first row with a value in a column, in any case. The cursor stays.",
        DatabaseObject::find);
    METHODS.addAction("ADD(struct)", "Appends a STRUCT's fields as a row.", DatabaseObject::add);
  }

  private final String model;
  private final GameStorage storage;
  private final DatabaseCursor cursor;
  private List<List<String>> rows = new ArrayList<>();
  private int position;

  public DatabaseObject(String name, String model, GameStorage storage) {
    super(name, METHODS);
    this.model = model;
    this.storage = storage;
    this.cursor = new DatabaseCursor(this);
  }

  public DatabaseCursor cursor() {
    return cursor;
  }

  @Override
  public String summary(World world) {
    return Wording.count(rows.size(), "row") + ", cursor at " + position;
  }

  @Override
  protected void measure(Census census) {
    census.addOnce(rows, 8L * rows.size());
    for (List<String> row : rows) {
      census.addOnce(row, row.stream().mapToLong(cell -> cell.length() + 48L).sum());
    }
  }

  @Override
  protected PiklibObject copy(String newName, World world) {
    DatabaseObject copy = new DatabaseObject(newName, model, storage);
    world.machine().spend(rows.size());
    copy.rows.addAll(rows);
    copy.position = position;
    return copy;
  }

  private boolean has(int index) {
    return index >= 0 && index < rows.size();
  }

  @Nullable List<String> currentRow() {
    return has(position) ? rows.get(position) : null;
  }

  void replaceRow(List<String> row) {
    if (has(position)) {
      rows.set(position, row);
    }
  }

  private void replaceRows(List<List<String>> others) {
    rows = others;
    position = has(position) ? position : 0;
  }

  private @Nullable StructObject model(World world) {
    if (home(world).nearest(model) instanceof StructObject struct) {
      return struct;
    }
    return world.names().find(model) instanceof StructObject struct ? struct : null;
  }

  private void load(Invocation call) {
    if (model(call.world()) != null) {
      byte[] bytes = storage.read(call.text(0), call.context());
      replaceRows(bytes == null ? new ArrayList<>() : TableFile.read(bytes));
    }
  }

  private void add(Invocation call) {
    if (!(call.object(0) instanceof StructObject struct)) {
      throw Fault.runtime("there is no STRUCT " + Wording.quote(call.text(0)));
    }
    call.context().reserve(rows.size() + 1L);
    rows.add(struct.row(call.context()));
  }

  private Value find(Invocation call) {
    StructObject struct = model(call.world());
    int column = struct == null ? -1 : struct.indexOf(call.key(0));
    String sought = GameText.of(call.any(1), call.context());
    for (int i = 0; column >= 0 && i < rows.size(); i++) {
      call.context().spend(1);
      List<String> row = rows.get(i);
      if (sought.equalsIgnoreCase(column < row.size() ? row.get(column) : "")) {
        return call.number(i);
      }
    }
    return call.number(call.integer(2, -1));
  }
}
