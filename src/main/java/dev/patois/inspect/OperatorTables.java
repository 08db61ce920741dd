package dev.patois.inspect;

import dev.patois.ast.BinaryOp;
import dev.patois.ast.UnaryOp;
import dev.patois.semantics.Semantics;
import dev.patois.value.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Reads a dialect's rule tables, and gathers the pairs of types that share their rules. */
final class OperatorTables {
  /**
   * Every left type with every right type goes to these modules, which are tried in order.
   *
   * @param right empty for an operator with one operand
   */
  record Row(List<String> left, List<String> right, List<String> modules) {}

  private final Semantics semantics;
  private final List<Type<?>> types = new ArrayList<>();

  OperatorTables(Semantics semantics) {
    this.semantics = semantics;
    for (Type<?> type : Type.ALL) {
      // Modules have rules for number types that this dialect never makes.
      if (!Type.NUMBER.covers(type)
          || type == semantics.wholeType()
          || type == semantics.fractionType()) {
        types.add(type);
      }
    }
  }

  /**
   * The rows of each operator that has any. Compound assignment has only those where it differs.
   */
  Map<String, List<Row>> byOperator() {
    Map<String, List<Row>> tables = new LinkedHashMap<>();
    for (BinaryOp op : BinaryOp.values()) {
      tables.put(op.symbol(), rows(semantics.binary(op)::modules));
    }
    for (BinaryOp op : BinaryOp.ARITHMETIC) {
      tables.put(op.symbol() + "=", rows((left, right) -> compoundOnly(op, left, right)));
    }
    for (UnaryOp op : UnaryOp.values()) {
      List<Row> rows = rows(semantics.unary(op)::modules);
      tables.put(
          op.symbol() + "x",
          rows.stream().map(row -> new Row(row.left, List.of(), row.modules)).toList());
    }
    tables.values().removeIf(List::isEmpty);
    return tables;
  }

  private List<String> compoundOnly(BinaryOp op, Type<?> left, Type<?> right) {
    List<String> modules = semantics.compound(op).modules(left, right);
    return modules.equals(semantics.binary(op).modules(left, right)) ? List.of() : modules;
  }

  private List<Row> rows(BiFunction<Type<?>, Type<?>, List<String>> owners) {
    Map<Row, List<String>> leftTypes = new LinkedHashMap<>();
    for (Type<?> left : types) {
      Map<List<String>, List<String>> rightTypes = new LinkedHashMap<>();
      for (Type<?> right : types) {
        List<String> modules = owners.apply(left, right).stream().distinct().toList();
        if (!modules.isEmpty()) {
          rightTypes.computeIfAbsent(modules, key -> new ArrayList<>()).add(name(right));
        }
      }
      rightTypes.forEach(
          (modules, right) ->
              leftTypes
                  .computeIfAbsent(new Row(List.of(), right, modules), key -> new ArrayList<>())
                  .add(name(left)));
    }
    List<Row> rows = new ArrayList<>();
    leftTypes.forEach((row, left) -> rows.add(new Row(left, row.right, row.modules)));
    return rows;
  }

  /** The dialect's name for a type, unless it gives two types the same one. */
  private String name(Type<?> type) {
    String name = semantics.typeName(type);
    boolean isShared =
        types.stream().anyMatch(other -> other != type && semantics.typeName(other).equals(name));
    return isShared ? type.toString() : name;
  }

  /** Some types in few words: a list of them, {@code any}, or {@code any but} the others. */
  String describe(List<String> some) {
    List<String> others =
        types.stream().map(this::name).filter(name -> !some.contains(name)).toList();
    if (others.isEmpty()) {
      return "any";
    }
    return others.size() + 1 < some.size()
        ? "any but " + String.join(", ", others)
        : String.join(", ", some);
  }
}
