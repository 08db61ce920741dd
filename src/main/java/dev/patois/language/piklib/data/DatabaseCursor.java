package dev.patois.language.piklib.data;

import dev.patois.language.piklib.world.Methods;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.language.piklib.world.World;
import java.util.List;
import java.util.Objects;

/** What {@code NAME_CURSOR} stands for: the current row of the DATABASE called NAME. */
public final class DatabaseCursor extends DataObject {
  public static final String SUFFIX = "_CURSOR";
  public static final Methods<DatabaseCursor> METHODS = new Methods<>("CURSOR");

  static {
    METHODS.addAction(
        "SET(struct)",
        "Writes a STRUCT's fields over the database's current row.",
        (cursor, call) -> {
          if (call.object(0) instanceof StructObject struct) {
            cursor.database.replaceRow(struct.row(call.context()));
          }
        });
  }

  private final DatabaseObject database;

  DatabaseCursor(DatabaseObject database) {
    super(database.name() + SUFFIX, METHODS);
    this.database = database;
  }

  DatabaseObject database() {
    return database;
  }

  @Override
  public String summary(World world) {
    return String.join("|", Objects.requireNonNullElse(database.currentRow(), List.of()));
  }

  @Override
  protected PiklibObject copy(String newName, World world) {
    return this;
  }
}
