package dev.patois.fuzz;

/** The ways into the compiler. An input's last byte picks one of these, and a dialect. */
enum Entry {
  FORMULA,
  PROGRAM,
  /** Raw bytes, which are decoded, and in Piklib unscrambled, as a user's file is. */
  FILE;

  private static final Entry[] ALL = values();

  static Entry of(byte choice) {
    return ALL[Byte.toUnsignedInt(choice) % ALL.length];
  }

  static int dialectOf(byte choice, int dialects) {
    return Byte.toUnsignedInt(choice) / ALL.length % dialects;
  }

  byte choice(int dialect) {
    return (byte) (dialect * ALL.length + ordinal());
  }
}
