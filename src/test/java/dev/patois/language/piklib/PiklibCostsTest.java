package dev.patois.language.piklib;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.patois.Patois;
import dev.patois.Run;
import dev.patois.Script;
import dev.patois.TestGame;
import dev.patois.engine.Catalog;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What Piklib's operations cost, counted in allocated bytes and never in time. */
class PiklibCostsTest {
  private static final int SIZE = 5_000;

  /** Parsing a behaviour again takes several kilobytes, and copying the text or the list more. */
  private static final int MOST_BYTES_A_PASS = 1_500;

  private static long allocated(Script script, int size) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    script.run(Run.quiet().arguments(String.valueOf(size)));
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LIST^ADD(_I_);",
        "LIST^GET(_I_);LIST^GETSIZE();",
        "LIST^CHANGEAT(_I_,1);LIST^ADDAT(_I_,1);",
        "LIST^REMOVEAT(0);LIST^ADD(1);",
        "LIST^INSERTAT(0,1);",
        "LIST^REMOVEAT([LIST^GETSIZE()-1]);",
        "TEXT^ADD(\"ż\");TEXT^LENGTH();",
        "TEXT^SET([TEXT+\"x\"]);TEXT^GET(_I_);",
        "TEXT^GET(_I_,2);TEXT^FIND(\"b\",_I_);",
        "TEXT^CHANGEAT(_I_,\"x\");",
        "TEXT^SUB(0,1);TEXT^ADD(\"x\");",
        "TEXT^CUT(0,[TEXT^LENGTH()-1]);",
        "TEXT^SUB([TEXT^LENGTH()-1],1);TEXT^ADD(\"x\");",
        "WATCHED^ADD(\"x\");",
        "USE^RUN(_I_,[0-_I_]);",
        "USE^RUN([\"W\"+_I_],\"\");",
        "GRID^SET([_I_%300],[_I_@300],1);",
      })
  void anOperationCostsTheSameAtTenTimesTheSize(String operation) {
    String fill = "@LOOP(\"{LIST^ADD(1);TEXT^ADD(\"ab\");}\",0,$1,1);";
    String file =
        TestGame.objects(
            "LIST ARRAY",
            "TEXT STRING",
            "LAST STRING",
            "GRID MULTIARRAY",
            "WATCHED STRING ONCHANGED^STOP={LAST^SET(1);}",
            "USE BEHAVIOUR CODE={@IF(\"$1'$2\",{LAST^SET(\"a$1\");});LAST^SET(N$1);}",
            "__INIT__ BEHAVIOUR CODE={" + fill + "@LOOP({" + operation + "},0,$1,1);}");
    Script script = Patois.dialect("piklib-game").compileProgram("costs", file);
    allocated(script, SIZE);
    long small = allocated(script, SIZE);
    long large = allocated(script, 10 * SIZE);
    assertTrue(large < 15 * small, small + " bytes, and at ten times the size " + large);
    assertTrue(large < 10L * SIZE * MOST_BYTES_A_PASS, large / (10 * SIZE) + " bytes a pass");
  }

  @Test
  void aFormulaLoadsNoneOfAGamesClasses() throws IOException, ReflectiveOperationException {
    List<URL> path = new ArrayList<>();
    for (Class<?> member :
        List.of(
            Patois.class,
            org.antlr.v4.runtime.Parser.class,
            com.fasterxml.jackson.core.JsonFactory.class)) {
      path.add(member.getProtectionDomain().getCodeSource().getLocation());
    }
    path.addAll(resourceRoots());
    List<String> loaded = new ArrayList<>();
    try (URLClassLoader fresh =
        new URLClassLoader(path.toArray(new URL[0]), ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            loaded.add(name);
            return super.findClass(name);
          }
        }) {
      Object dialect =
          fresh
              .loadClass(Patois.class.getName())
              .getMethod("dialect", String.class)
              .invoke(null, "piklib");
      Object script =
          dialect.getClass().getMethod("compile", String.class).invoke(dialect, "1 + 2");
      assertEquals(3, script.getClass().getMethod("evaluate", Map.class).invoke(script, Map.of()));
    }
    assertEquals(
        List.of(),
        loaded.stream()
            .filter(name -> name.matches(".*piklib\\.(game|data|files|check)\\..*"))
            .toList());
  }

  /** Where the descriptors are, which need not be beside the classes. */
  private static List<URL> resourceRoots() throws IOException {
    String descriptor = Catalog.resourceOf("piklib");
    String place = String.valueOf(Patois.class.getClassLoader().getResource(descriptor));
    return List.of(
        java.net.URI.create(place.substring(0, place.length() - descriptor.length())).toURL());
  }
}
