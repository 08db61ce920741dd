package dev.patois.scripting;

import dev.patois.jvm.Plugins;
import java.util.List;

/**
 * The factories of the dialects that have no class of their own, such as those of plug-ins. A
 * service file can name only classes, and each only once, so there is a fixed number of these. One
 * that is left over repeats the first dialect, and the manager drops it as a duplicate. Failing
 * instead would break a host that goes through the services itself.
 */
public abstract class SpareFactory extends EngineFactory {
  private SpareFactory(int place) {
    super(dialectAt(place), Plugins.contextLoader());
  }

  private static String dialectAt(int place) {
    List<String> dialects = Roster.dialects(Plugins.contextLoader());
    int passed = 0;
    for (String dialect : dialects) {
      if (!NAMED.contains(dialect) && ++passed == place) {
        return dialect;
      }
    }
    return dialects.get(0);
  }

  public static final class No1 extends SpareFactory {
    public No1() {
      super(1);
    }
  }

  public static final class No2 extends SpareFactory {
    public No2() {
      super(2);
    }
  }

  public static final class No3 extends SpareFactory {
    public No3() {
      super(3);
    }
  }

  public static final class No4 extends SpareFactory {
    public No4() {
      super(4);
    }
  }

  public static final class No5 extends SpareFactory {
    public No5() {
      super(5);
    }
  }

  public static final class No6 extends SpareFactory {
    public No6() {
      super(6);
    }
  }

  public static final class No7 extends SpareFactory {
    public No7() {
      super(7);
    }
  }

  public static final class No8 extends SpareFactory {
    public No8() {
      super(8);
    }
  }

  public static final class No9 extends SpareFactory {
    public No9() {
      super(9);
    }
  }

  public static final class No10 extends SpareFactory {
    public No10() {
      super(10);
    }
  }

  public static final class No11 extends SpareFactory {
    public No11() {
      super(11);
    }
  }

  public static final class No12 extends SpareFactory {
    public No12() {
      super(12);
    }
  }
}
