package dev.patois.runtime;

import dev.patois.runtime.host.Exporter;
import dev.patois.runtime.host.HostFunction;
import dev.patois.runtime.meter.Meter;
import dev.patois.source.Fault;
import dev.patois.value.ListValue;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A function of the host's, as a value. Whatever it throws becomes a runtime error. */
public final class HostCallable implements Callable, HostFunction.Wrapper {
  private final String name;
  private final HostFunction function;

  public HostCallable(String name, HostFunction function) {
    this.name = name;
    this.function = function;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean wraps(@Nullable Object plain) {
    return plain == function;
  }

  @Override
  public int arity() {
    return ANY_NUMBER;
  }

  @Override
  public Value call(Value[] arguments, Machine machine) {
    return machine.meter().atHome(() -> callHost(arguments, machine));
  }

  private Value callHost(Value[] arguments, Machine machine) {
    List<@Nullable Object> plain = new ArrayList<>();
    Exporter exporter = null;
    for (Value argument : arguments) {
      if (exporter == null && argument instanceof ListValue) {
        exporter = machine.inputs().exporter();
      }
      plain.add(exporter == null ? Exporter.scalar(argument) : exporter.convert(argument));
    }
    Object result;
    try {
      result = function.call(plain);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw Meter.interrupted();
    } catch (Exception failure) {
      String reason = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
      throw Fault.runtime("the host failed in " + name + ": " + reason).causedBy(failure);
    }
    return JavaValues.toValue(name, result, machine);
  }
}
