package dev.patois.playground.translate;

import dev.patois.playground.shim.jdk.JsStringJoiner;
import java.io.BufferedReader;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.ReentrantLock;
import org.teavm.extension.spi.substitution.SubstitutionPolicy;
import org.teavm.extension.spi.substitution.SubstitutionSink;

/** Names the JDK classes that have a stand-in. TeaVM finds this as a service. */
public final class StandIns implements SubstitutionPolicy {
  private static final List<Class<?>> REPLACED =
      List.of(
          AtomicReferenceArray.class,
          BufferedReader.class,
          ReentrantLock.class,
          StringJoiner.class);

  @Override
  public void contribute(SubstitutionSink sink) {
    for (Class<?> replaced : REPLACED) {
      sink.selectClasses(replaced.getName()::equals)
          .replacePackage(replaced.getPackageName(), JsStringJoiner.class.getPackageName())
          .simpleNamePrefix("Js");
    }
  }
}
