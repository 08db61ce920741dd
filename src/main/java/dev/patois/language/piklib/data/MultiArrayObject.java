package dev.patois.language.piklib.data;

import dev.patois.language.piklib.files.GameStorage;
import dev.patois.language.piklib.files.WordReader;
import dev.patois.language.piklib.files.WordWriter;
import dev.patois.language.piklib.types.CommonMethods;
import dev.patois.language.piklib.world.Invocation;
import dev.patois.language.piklib.world.Methods;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.language.piklib.world.World;
import dev.patois.source.Fault;
import dev.patois.source.Wording;
import dev.patois.value.Budget;
import dev.patois.value.Census;
import dev.patois.value.NullValue;
import dev.patois.value.Value;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A MULTIARRAY: a table with any number of axes, which grows to hold what is set. */
public final class MultiArrayObject extends DataObject {
  public static final Methods<MultiArrayObject> METHODS = CommonMethods.of("MULTIARRAY");

  private static final int FIRST_LENGTH = 16;
  private static final int MOST_AXES = 64;

  static {
    METHODS.addAction(
        "SET(index, value, more...)",
        "Stores its last argument at the indexes before it, one for each axis.",
        MultiArrayObject::set);
    METHODS.add(
        "GET(indexes...)",
        "Returns what is stored at the indexes, or NULL.",
        (table, call) ->
            call.count() == table.lengths.length
                ? table.cells.getOrDefault(table.place(call), NullValue.NULL)
                : NullValue.NULL);
    METHODS.add(
        "GETSIZE(axis?)",
        "Returns the length of an axis. Axis 0 is that of the last index.",
        MultiArrayObject::size);
    METHODS.addAction(
        "LOAD(file)", "Replaces the contents by those of a file.", MultiArrayObject::load);
    METHODS.addAction("SAVE(file)", "Writes the contents to a file.", MultiArrayObject::save);
  }

  /** The indexes of one cell. Only the cells that are set take room, so growing copies nothing. */
  private record Place(int[] indexes) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Place place && Arrays.equals(indexes, place.indexes);
    }

    /** The usual factor of 31 would give the cells of a grid few codes between them. */
    @Override
    public int hashCode() {
      int hash = 0;
      for (int index : indexes) {
        hash = hash * 0x9E3779B1 + index;
      }
      return hash;
    }
  }

  private final GameStorage storage;

  /** In the order of the indexes. */
  private int[] lengths;

  private Map<Place, Value> cells = new HashMap<>();

  public MultiArrayObject(String name, int axes, GameStorage storage) {
    super(name, METHODS);
    if (axes < 1 || axes > MOST_AXES) {
      throw Fault.runtime("a MULTIARRAY has 1 to " + MOST_AXES + " DIMENSIONS, not " + axes);
    }
    this.storage = storage;
    this.lengths = new int[axes];
    Arrays.fill(lengths, FIRST_LENGTH);
  }

  @Override
  public String summary(World world) {
    StringJoiner shape = new StringJoiner(" by ");
    Arrays.stream(lengths).forEach(length -> shape.add(String.valueOf(length)));
    return shape + ", " + cells.size() + " set";
  }

  @Override
  protected void measure(Census census) {
    census.addOnce(cells, cells.size() * (80 + 4L * lengths.length));
    cells.values().forEach(census::add);
  }

  @Override
  protected PiklibObject copy(String newName, World world) {
    MultiArrayObject copy = new MultiArrayObject(newName, lengths.length, storage);
    world.machine().spend(cells.size());
    copy.lengths = lengths.clone();
    copy.cells.putAll(cells);
    return copy;
  }

  private Place place(Invocation call) {
    int[] indexes = new int[lengths.length];
    for (int i = 0; i < indexes.length; i++) {
      indexes[i] = call.integer(i);
    }
    return new Place(indexes);
  }

  private void set(Invocation call) {
    if (call.count() <= lengths.length) {
      throw Fault.runtime(
          "SET takes "
              + Wording.count(lengths.length + 1L, "argument")
              + " here, but was given "
              + call.count());
    }
    Place place = place(call);
    boolean fits = true;
    for (int i = 0; i < lengths.length; i++) {
      if (place.indexes[i] < 0) {
        return;
      }
      fits &= place.indexes[i] < lengths[i];
    }
    if (!fits) {
      grow(place, call.context());
    }
    call.context().reserve(cells.size() + 1L);
    cells.put(place, call.any(lengths.length));
  }

  private void grow(Place place, Budget budget) {
    int[] longer = lengths.clone();
    for (int i = 0; i < longer.length; i++) {
      while (longer[i] <= place.indexes[i]) {
        budget.reserve(longer[i] * 2L);
        longer[i] = Math.max(1, longer[i] * 2);
      }
    }
    cellCount(longer, budget);
    lengths = longer;
  }

  private static int cellCount(int[] lengths, Budget budget) {
    long count = 1;
    for (int length : lengths) {
      count *= length;
      budget.reserve(count);
    }
    return (int) count;
  }

  private Value size(Invocation call) {
    int axis = call.integer(0, 0);
    return call.number(axis >= 0 && axis < lengths.length ? lengths[lengths.length - 1 - axis] : 0);
  }

  /** A file lists the axes as {@code GETSIZE} counts them, and axis 0 varies fastest. */
  private void save(Invocation call) {
    int count = cellCount(lengths, call.context());
    WordWriter out = new WordWriter(call.context()).word(lengths.length);
    for (int i = lengths.length - 1; i >= 0; i--) {
      out.word(lengths[i]);
    }
    Map<Integer, Value> inOrder = new TreeMap<>();
    cells.forEach(
        (place, value) -> {
          int flat = 0;
          for (int i = 0; i < lengths.length; i++) {
            flat = flat * lengths[i] + place.indexes[i];
          }
          inOrder.put(flat, value);
        });
    inOrder.forEach((flat, value) -> out.word(flat).item(value));
    storage.write(call.text(0), out.word(count).bytes(), call.context());
  }

  private void load(Invocation call) {
    byte[] bytes = storage.read(call.text(0), call.context());
    if (bytes == null) {
      return;
    }
    WordReader in = new WordReader(call.text(0), bytes, call.context());
    int axes = in.size();
    if (axes < 1 || axes > MOST_AXES) {
      throw in.damaged("it gives " + axes + " axes");
    }
    int[] shape = new int[axes];
    for (int i = axes - 1; i >= 0; i--) {
      shape[i] = in.size();
    }
    int count = cellCount(shape, call.context());
    Map<Place, Value> read = new HashMap<>();
    for (int flat = in.word(); flat != count; flat = in.word()) {
      if (flat < 0 || flat > count) {
        throw in.damaged("it has no cell " + flat);
      }
      read.put(placeOf(flat, shape), in.item());
    }
    lengths = shape;
    cells = read;
  }

  private static Place placeOf(int flat, int[] shape) {
    int[] indexes = new int[shape.length];
    int rest = flat;
    for (int i = shape.length - 1; i >= 0; i--) {
      indexes[i] = rest % shape[i];
      rest /= shape[i];
    }
    return new Place(indexes);
  }
}
