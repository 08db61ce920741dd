package dev.patois.scripting;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/** Implements a Java interface with a script's functions of the same names. */
final class Implementer implements InvocationHandler {
  /** Calls a script's function. */
  interface Caller {
    @Nullable Object call(String name, @Nullable Object[] arguments)
        throws ScriptException, NoSuchMethodException;
  }

  private static final Map<Class<?>, Function<BigDecimal, Object>> EXACT =
      Map.of(
          int.class, BigDecimal::intValueExact,
          Integer.class, BigDecimal::intValueExact,
          long.class, BigDecimal::longValueExact,
          Long.class, BigDecimal::longValueExact,
          short.class, BigDecimal::shortValueExact,
          Short.class, BigDecimal::shortValueExact,
          byte.class, BigDecimal::byteValueExact,
          Byte.class, BigDecimal::byteValueExact,
          BigInteger.class, BigDecimal::toBigIntegerExact,
          BigDecimal.class, exact -> exact);

  private final Class<?> type;
  private final Predicate<String> exists;
  private final Caller caller;

  private Implementer(Class<?> type, Predicate<String> exists, Caller caller) {
    this.type = type;
    this.exists = exists;
    this.caller = caller;
  }

  /** An instance of the interface, or null if a method that it needs has no function. */
  static <T> @Nullable T of(@Nullable Class<T> type, Predicate<String> exists, Caller caller) {
    if (type == null || !type.isInterface()) {
      throw new IllegalArgumentException("expected an interface, but was given " + type);
    }
    for (Method method : type.getMethods()) {
      boolean isNeeded = Modifier.isAbstract(method.getModifiers()) && !isOfObject(method);
      if (isNeeded && !exists.test(method.getName())) {
        return null;
      }
    }
    InvocationHandler handler = new Implementer(type, exists, caller);
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  private static boolean isOfObject(Method method) {
    try {
      Object.class.getMethod(method.getName(), method.getParameterTypes());
      return true;
    } catch (NoSuchMethodException absent) {
      return false;
    }
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] given)
      throws Throwable {
    Object[] arguments = given == null ? new Object[0] : given;
    if (method.getDeclaringClass() == Object.class) {
      return switch (method.getName()) {
        case "equals" -> proxy == arguments[0];
        case "hashCode" -> System.identityHashCode(proxy);
        default -> type.getName() + ", implemented by a script";
      };
    }
    if (method.isDefault() && !exists.test(method.getName())) {
      return InvocationHandler.invokeDefault(proxy, method, arguments);
    }
    return as(method.getReturnType(), caller.call(method.getName(), arguments), method);
  }

  /** A dialect has one or two types of number, so the method says which of Java's is meant. */
  private static @Nullable Object as(Class<?> wanted, @Nullable Object value, Method method)
      throws ScriptException {
    if (wanted == void.class) {
      return null;
    } else if (value instanceof Number number) {
      Object converted = asNumber(wanted, number);
      if (converted != null) {
        return converted;
      }
    } else if (value instanceof Character && wanted == String.class) {
      return value.toString();
    } else if (value == null ? !wanted.isPrimitive() : fits(value, wanted)) {
      return value;
    }
    throw new ScriptException(
        method.getName() + " gave " + value + ", which is no " + wanted.getSimpleName());
  }

  private static boolean fits(Object value, Class<?> wanted) {
    return wanted.isInstance(value)
        || (wanted == boolean.class && value instanceof Boolean)
        || (wanted == char.class && value instanceof Character);
  }

  private static @Nullable Object asNumber(Class<?> wanted, Number number) {
    if (wanted.isInstance(number)) {
      return number;
    } else if (wanted == double.class || wanted == Double.class) {
      return number.doubleValue();
    } else if (wanted == float.class || wanted == Float.class) {
      return number.floatValue();
    }
    try {
      Function<BigDecimal, Object> exactly = EXACT.get(wanted);
      return exactly == null ? null : exactly.apply(digits(number));
    } catch (ArithmeticException | NumberFormatException doesNotFit) {
      return null;
    }
  }

  private static BigDecimal digits(Number number) {
    return number instanceof Double real && real == Math.rint(real)
        ? new BigDecimal(real)
        : new BigDecimal(number.toString());
  }
}
