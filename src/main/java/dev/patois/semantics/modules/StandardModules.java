package dev.patois.semantics.modules;

import dev.patois.semantics.SemanticsModule;
import dev.patois.semantics.modules.absent.MysteriousProduct;
import dev.patois.semantics.modules.absent.MysteriousPropagation;
import dev.patois.semantics.modules.absent.MysteriousQuotient;
import dev.patois.semantics.modules.absent.NullAsText;
import dev.patois.semantics.modules.absent.TextlessNone;
import dev.patois.semantics.modules.absent.VoidCalls;
import dev.patois.semantics.modules.cast.LeftOperandCast;
import dev.patois.semantics.modules.cast.PlainBooleanCasts;
import dev.patois.semantics.modules.list.ArrayArithmetic;
import dev.patois.semantics.modules.list.ArrayIndexing;
import dev.patois.semantics.modules.list.CheckedIndexing;
import dev.patois.semantics.modules.list.CopiedValues;
import dev.patois.semantics.modules.list.ListAppend;
import dev.patois.semantics.modules.list.LiveIteration;
import dev.patois.semantics.modules.list.SnapshotIteration;
import dev.patois.semantics.modules.logic.BooleanArithmetic;
import dev.patois.semantics.modules.logic.BooleanLogic;
import dev.patois.semantics.modules.logic.LooseEquality;
import dev.patois.semantics.modules.logic.LooseTruthiness;
import dev.patois.semantics.modules.logic.MixedBooleanArithmetic;
import dev.patois.semantics.modules.logic.StrictEquality;
import dev.patois.semantics.modules.logic.StructuralEquality;
import dev.patois.semantics.modules.logic.TruthByCast;
import dev.patois.semantics.modules.notation.ArrayNotation;
import dev.patois.semantics.modules.notation.CapitalisedBooleans;
import dev.patois.semantics.modules.notation.FaultyFractionText;
import dev.patois.semantics.modules.notation.FivePlaceText;
import dev.patois.semantics.modules.notation.ListNotation;
import dev.patois.semantics.modules.notation.ShortTypeNames;
import dev.patois.semantics.modules.notation.UpperCaseNames;
import dev.patois.semantics.modules.number.AsciiCharMath;
import dev.patois.semantics.modules.number.BitIndexing;
import dev.patois.semantics.modules.number.CheckedDoubleDivision;
import dev.patois.semantics.modules.number.CheckedIntDivision;
import dev.patois.semantics.modules.number.DecimalArithmetic;
import dev.patois.semantics.modules.number.DoubleArithmetic;
import dev.patois.semantics.modules.number.Int32Arithmetic;
import dev.patois.semantics.modules.number.NullOnZeroDivisor;
import dev.patois.semantics.modules.number.NumberWidening;
import dev.patois.semantics.modules.number.NumericValues;
import dev.patois.semantics.modules.text.CodeUnitStringOrder;
import dev.patois.semantics.modules.text.Cp1250StringOrder;
import dev.patois.semantics.modules.text.InertStrings;
import dev.patois.semantics.modules.text.OccurrenceDivision;
import dev.patois.semantics.modules.text.SpacelessLiterals;
import dev.patois.semantics.modules.text.StringConcatenation;
import dev.patois.semantics.modules.text.StringIndexing;
import dev.patois.semantics.modules.text.StringProduct;
import dev.patois.semantics.modules.text.StringRepetition;
import dev.patois.semantics.modules.text.SuffixRemoval;
import dev.patois.semantics.modules.text.TextBeforeLists;
import dev.patois.semantics.modules.text.TextConcatenation;
import dev.patois.semantics.modules.text.TextEquality;
import dev.patois.semantics.modules.text.TextOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The modules that need no library. A switch loads only those that a dialect lists. */
public final class StandardModules {
  public static final List<String> NAMES =
      List.of(
          "array-arithmetic",
          "array-indexing",
          "array-notation",
          "ascii-char-math",
          "bit-indexing",
          "boolean-arithmetic",
          "boolean-logic",
          "capitalised-booleans",
          "checked-double-division",
          "checked-indexing",
          "checked-int-division",
          "code-unit-string-order",
          "copied-values",
          "cp1250-string-order",
          "decimal-arithmetic",
          "double-arithmetic",
          "faulty-fraction-text",
          "five-place-text",
          "inert-strings",
          "int32-arithmetic",
          "left-operand-cast",
          "list-append",
          "list-notation",
          "live-iteration",
          "loose-equality",
          "loose-truthiness",
          "mixed-boolean-arithmetic",
          "mysterious-product",
          "mysterious-propagation",
          "mysterious-quotient",
          "null-as-text",
          "null-on-zero-divisor",
          "number-widening",
          "numeric-values",
          "occurrence-division",
          "plain-boolean-casts",
          "short-type-names",
          "snapshot-iteration",
          "spaceless-literals",
          "strict-equality",
          "string-concatenation",
          "string-indexing",
          "string-product",
          "string-repetition",
          "structural-equality",
          "suffix-removal",
          "text-before-lists",
          "text-concatenation",
          "text-equality",
          "text-order",
          "textless-none",
          "truth-by-cast",
          "upper-case-names",
          "void-calls");

  private StandardModules() {}

  /** The module of one of the {@link #NAMES}, or null for any other name. */
  public static @Nullable SemanticsModule named(String name) {
    return switch (name) {
      case "array-arithmetic" -> new ArrayArithmetic();
      case "array-indexing" -> new ArrayIndexing();
      case "array-notation" -> new ArrayNotation();
      case "ascii-char-math" -> new AsciiCharMath();
      case "bit-indexing" -> new BitIndexing();
      case "boolean-arithmetic" -> new BooleanArithmetic();
      case "boolean-logic" -> new BooleanLogic();
      case "capitalised-booleans" -> new CapitalisedBooleans();
      case "checked-double-division" -> new CheckedDoubleDivision();
      case "checked-indexing" -> new CheckedIndexing();
      case "checked-int-division" -> new CheckedIntDivision();
      case "code-unit-string-order" -> new CodeUnitStringOrder();
      case "copied-values" -> new CopiedValues();
      case "cp1250-string-order" -> new Cp1250StringOrder();
      case "decimal-arithmetic" -> new DecimalArithmetic();
      case "double-arithmetic" -> new DoubleArithmetic();
      case "faulty-fraction-text" -> new FaultyFractionText();
      case "five-place-text" -> new FivePlaceText();
      case "inert-strings" -> new InertStrings();
      case "int32-arithmetic" -> new Int32Arithmetic();
      case "left-operand-cast" -> new LeftOperandCast();
      case "list-append" -> new ListAppend();
      case "list-notation" -> new ListNotation();
      case "live-iteration" -> new LiveIteration();
      case "loose-equality" -> new LooseEquality();
      case "loose-truthiness" -> new LooseTruthiness();
      case "mixed-boolean-arithmetic" -> new MixedBooleanArithmetic();
      case "mysterious-product" -> new MysteriousProduct();
      case "mysterious-propagation" -> new MysteriousPropagation();
      case "mysterious-quotient" -> new MysteriousQuotient();
      case "null-as-text" -> new NullAsText();
      case "null-on-zero-divisor" -> new NullOnZeroDivisor();
      case "number-widening" -> new NumberWidening();
      case "numeric-values" -> new NumericValues();
      case "occurrence-division" -> new OccurrenceDivision();
      case "plain-boolean-casts" -> new PlainBooleanCasts();
      case "short-type-names" -> new ShortTypeNames();
      case "snapshot-iteration" -> new SnapshotIteration();
      case "spaceless-literals" -> new SpacelessLiterals();
      case "strict-equality" -> new StrictEquality();
      case "string-concatenation" -> new StringConcatenation();
      case "string-indexing" -> new StringIndexing();
      case "string-product" -> new StringProduct();
      case "string-repetition" -> new StringRepetition();
      case "structural-equality" -> new StructuralEquality();
      case "suffix-removal" -> new SuffixRemoval();
      case "text-before-lists" -> new TextBeforeLists();
      case "text-concatenation" -> new TextConcatenation();
      case "text-equality" -> new TextEquality();
      case "text-order" -> new TextOrder();
      case "textless-none" -> new TextlessNone();
      case "truth-by-cast" -> new TruthByCast();
      case "upper-case-names" -> new UpperCaseNames();
      case "void-calls" -> new VoidCalls();
      default -> null;
    };
  }
}
