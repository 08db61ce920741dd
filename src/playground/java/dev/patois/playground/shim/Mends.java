package dev.patois.playground.shim;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * In the browser, this static method is the body of a class's method of the same name, whether
 * TeaVM has that method or not. For an instance method, the first parameter is the instance.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Mends {
  Class<?> value();
}
