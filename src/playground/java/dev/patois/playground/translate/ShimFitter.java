package dev.patois.playground.translate;

import dev.patois.playground.shim.Baked;
import dev.patois.playground.shim.CodePageShim;
import dev.patois.playground.shim.JacksonShims;
import dev.patois.playground.shim.Mends;
import dev.patois.playground.shim.NumberShims;
import dev.patois.playground.shim.Pulse;
import dev.patois.playground.shim.StreamShims;
import dev.patois.playground.shim.TextShims;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.teavm.model.AccessLevel;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHierarchy;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ElementModifier;
import org.teavm.model.Instruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;
import org.teavm.model.instructions.CastNumberInstruction;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.NumericOperandType;

/** Changes each class as TeaVM reads it, so that the engine's source need know of no browser. */
public final class ShimFitter implements ClassHolderTransformer {
  private static final List<Method> SHIMS =
      Stream.of(
              CodePageShim.class,
              JacksonShims.class,
              NumberShims.class,
              Pulse.class,
              StreamShims.class,
              TextShims.class)
          .flatMap(shims -> Stream.of(shims.getDeclaredMethods()))
          .filter(method -> method.isAnnotationPresent(Mends.class))
          .sorted(Comparator.comparing(Method::toString))
          .toList();

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    for (MethodHolder method : type.getMethods()) {
      if (method.getAnnotations().get(Baked.class.getName()) != null) {
        bake(method, context.getHierarchy());
      } else if (method.hasProgram() && !type.getName().equals(NumberShims.class.getName())) {
        mendCasts(method);
      }
    }
    for (Method shim : SHIMS) {
      if (shim.getAnnotation(Mends.class).value().getName().equals(type.getName())) {
        putIn(type, shim, context.getHierarchy());
      }
    }
  }

  private static void bake(MethodHolder method, ClassHierarchy hierarchy) {
    try {
      Method original = Class.forName(method.getOwnerName()).getDeclaredMethod(method.getName());
      original.setAccessible(true);
      String result = (String) original.invoke(null);
      ProgramEmitter.create(method, hierarchy).constant(result).returnValue();
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException("cannot bake " + method.getReference(), failure);
    }
  }

  private static void mendCasts(MethodHolder method) {
    for (BasicBlock block : method.getProgram().getBasicBlocks()) {
      for (Instruction instruction : block) {
        if (instruction instanceof CastNumberInstruction cast
            && cast.getSourceType() == NumericOperandType.DOUBLE) {
          if (cast.getTargetType() == NumericOperandType.INT) {
            cast.replace(call("toInt", int.class, cast));
          } else if (cast.getTargetType() == NumericOperandType.LONG) {
            cast.replace(call("toLong", long.class, cast));
          }
        }
      }
    }
  }

  private static Instruction call(String shim, Class<?> result, CastNumberInstruction cast) {
    InvokeInstruction call = new InvokeInstruction();
    call.setType(InvocationType.SPECIAL);
    call.setMethod(new MethodReference(NumberShims.class, shim, double.class, result));
    call.setArguments(cast.getValue());
    call.setReceiver(cast.getReceiver());
    call.setLocation(cast.getLocation());
    return call;
  }

  /** Gives a class a method that only calls the shim. */
  private static void putIn(ClassHolder type, Method shim, ClassHierarchy hierarchy) {
    Method original = original(shim);
    MethodHolder method = new MethodHolder(descriptor(original));
    method.setLevel(AccessLevel.PUBLIC);
    boolean isStatic = Modifier.isStatic(original.getModifiers());
    if (isStatic) {
      method.getModifiers().add(ElementModifier.STATIC);
    }
    MethodHolder faulty = type.getMethod(method.getDescriptor());
    if (faulty != null) {
      type.removeMethod(faulty);
    }
    type.addMethod(method);

    ProgramEmitter body = ProgramEmitter.create(method, hierarchy);
    ValueEmitter[] arguments = new ValueEmitter[shim.getParameterCount()];
    // Variable 0 is the instance, and goes unused in a static method.
    Arrays.setAll(arguments, i -> body.var(isStatic ? i + 1 : i, shim.getParameterTypes()[i]));
    ValueEmitter result =
        body.invoke(
            new MethodReference(shim.getDeclaringClass().getName(), descriptor(shim)), arguments);
    if (result == null) {
      body.exit();
    } else {
      result.returnValue();
    }
  }

  /** The method that a shim stands for, as the JVM has it. */
  private static Method original(Method shim) {
    Class<?> owner = shim.getAnnotation(Mends.class).value();
    for (Method method : owner.getMethods()) {
      Stream<Class<?>> instance =
          Modifier.isStatic(method.getModifiers()) ? Stream.of() : Stream.of(owner);
      if (method.getName().equals(shim.getName())
          && !method.isBridge()
          && Stream.concat(instance, Stream.of(method.getParameterTypes()))
              .toList()
              .equals(List.of(shim.getParameterTypes()))) {
        return method;
      }
    }
    throw new IllegalStateException(shim + " matches no method of " + owner);
  }

  private static MethodDescriptor descriptor(Method method) {
    return new MethodDescriptor(
        method.getName(),
        Stream.concat(Stream.of(method.getParameterTypes()), Stream.of(method.getReturnType()))
            .map(ValueType::parse)
            .toArray(ValueType[]::new));
  }
}
