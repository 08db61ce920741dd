package dev.patois.compiler;

import static org.objectweb.asm.Opcodes.IFNONNULL;

import dev.patois.compiler.bytecode.Bytecode;
import org.objectweb.asm.Label;

/** Where compiled code keeps one variable. Null stands for a variable that does not exist. */
interface Storage {
  /** Pushes the value. */
  void load();

  /** Pops a value into it. */
  void store();

  default void store(Held value) {
    value.loadToKeep();
    store();
  }

  default void jumpIfPresent(Bytecode out, Label target) {
    load();
    out.jump(IFNONNULL, target);
  }
}
