package dev.patois.language.piklib.data;

import dev.patois.language.piklib.support.Numbers;
import dev.patois.language.piklib.syntax.Words;
import dev.patois.language.piklib.types.CommonMethods;
import dev.patois.language.piklib.world.Declaration;
import dev.patois.language.piklib.world.Invocation;
import dev.patois.language.piklib.world.Methods;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.language.piklib.world.World;
import dev.patois.semantics.Context;
import dev.patois.source.Fault;
import dev.patois.source.Wording;
import dev.patois.value.Census;
import dev.patois.value.StringValue;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;

/** A VECTOR: a row of DOUBLEs. */
public final class VectorObject extends DataObject {
  public static final Methods<VectorObject> METHODS = CommonMethods.of("VECTOR");

  static {
    METHODS.addAction(
        "ASSIGN(number, more...)", "Overwrites the parts from the first on.", VectorObject::assign);
    METHODS.add(
        "GET(index)",
        "Returns a part, or 0.0 if there is none.",
        (vector, call) -> call.context().fraction(vector.part(call.integer(0))));
    METHODS.add(
        "LEN()",
        "Returns the Euclidean length.",
        (vector, call) -> call.context().fraction(vector.length(call)));
    METHODS.addAction(
        "ADD(vector)",
        "Adds another vector to this one.",
        (vector, call) -> {
          VectorObject other = named(call, 0);
          vector.parts = vector.each(call, i -> vector.parts[i] + other.part(i));
        });
    METHODS.addAction(
        "MUL(factor)",
        "Multiplies every part.",
        (vector, call) ->
            vector.parts = vector.each(call, i -> vector.parts[i] * call.fraction(0)));
    METHODS.addAction(
        "NORMALIZE()",
        "Divides by the length, unless that is zero.",
        (vector, call) -> {
          double length = vector.length(call);
          vector.parts =
              vector.each(call, i -> length == 0 ? vector.parts[i] : vector.parts[i] / length);
        });
    METHODS.addAction(
        "REFLECT(normal, result)",
        "Puts this vector, mirrored in a normal, in another.",
        VectorObject::reflect);
  }

  private double[] parts;

  private VectorObject(String name, double[] parts) {
    super(name, METHODS);
    this.parts = parts;
  }

  public static VectorObject of(Declaration object, Context context) {
    int size = Math.max(0, object.integer("SIZE", 2, context));
    context.reserve(size);
    context.spend(size);
    double[] parts = new double[size];
    String[] given = Words.unquoted(object.text("VALUE", "")).split(",", -1);
    for (int i = 0; i < Math.min(size, given.length); i++) {
      parts[i] = Numbers.fraction(StringValue.of(given[i]), context);
    }
    return new VectorObject(object.name(), parts);
  }

  @Override
  public String summary(World world) {
    return Arrays.stream(parts)
        .limit(20)
        .mapToObj(part -> world.machine().text(world.machine().fraction(part)))
        .collect(Collectors.joining(",", "(", parts.length > 20 ? ",...)" : ")"));
  }

  @Override
  protected void measure(Census census) {
    census.addOnce(parts, (long) Double.BYTES * parts.length);
  }

  @Override
  protected PiklibObject copy(String newName, World world) {
    world.machine().spend(parts.length);
    return new VectorObject(newName, parts.clone());
  }

  private static VectorObject named(Invocation call, int index) {
    if (call.object(index) instanceof VectorObject vector) {
      return vector;
    }
    throw Fault.runtime("there is no VECTOR " + Wording.quote(call.text(index)));
  }

  private double part(int index) {
    return index >= 0 && index < parts.length ? parts[index] : 0;
  }

  private double[] each(Invocation call, IntToDoubleFunction part) {
    call.context().spend(parts.length);
    double[] made = new double[parts.length];
    Arrays.setAll(made, part);
    return made;
  }

  private double dot(VectorObject other, Invocation call) {
    call.context().spend(parts.length);
    double sum = 0;
    for (int i = 0; i < parts.length; i++) {
      sum += parts[i] * other.part(i);
    }
    return sum;
  }

  private double length(Invocation call) {
    return Math.sqrt(dot(this, call));
  }

  private void assign(Invocation call) {
    parts = parts.length < call.count() ? new double[call.count()] : parts;
    for (int i = 0; i < call.count(); i++) {
      parts[i] = call.fraction(i);
    }
  }

  private void reflect(Invocation call) {
    VectorObject normal = named(call, 0);
    VectorObject result = named(call, 1);
    double twice = 2 * dot(normal, call);
    result.parts = each(call, i -> twice * normal.part(i) - parts[i]);
  }
}
