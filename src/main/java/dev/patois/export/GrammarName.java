package dev.patois.export;

/** A name in an ANTLR grammar. */
record GrammarName(Sort sort, String text) {
  /** What a name stands for. Of two that clash, the later sort gives way. */
  enum Sort {
    TOKEN,
    RULE,
    /** The label after {@code #}. */
    ALTERNATIVE,
    /** The label before {@code =} or {@code +=}. */
    ELEMENT
  }

  String capitalised() {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** The custom of ANTLR's own grammars for a name that some target cannot take. */
  GrammarName underscored() {
    return new GrammarName(sort, text + "_");
  }
}
