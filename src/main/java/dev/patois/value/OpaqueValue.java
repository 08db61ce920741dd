package dev.patois.value;

/** Something that a library passes between its own built-ins, and that no script can take apart. */
public non-sealed interface OpaqueValue extends Value {
  @Override
  default Type<OpaqueValue> type() {
    return Type.OPAQUE;
  }
}
