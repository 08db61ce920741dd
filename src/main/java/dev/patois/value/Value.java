package dev.patois.value;

/** Anything that a script can compute. */
public sealed interface Value
    permits NumberValue,
        StringValue,
        CharValue,
        BooleanValue,
        NullValue,
        MysteriousValue,
        ListValue,
        FunctionValue,
        OpaqueValue {
  Type<?> type();
}
