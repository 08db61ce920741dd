package dev.patois.conformance.external;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A process and all that it starts. A process whose parent has ended is nobody's descendant, so
 * descendants are noted while they can be seen, and on Linux the tree gets a session of its own.
 */
final class ProcessTree {
  private static final Path PROC = Path.of("/proc");
  private static final boolean HAS_SESSIONS =
      Files.exists(PROC.resolve("self/stat")) && CommandTemplate.isProgram("setsid");
  private static final int MOST_SWEEPS = 500;
  private static final long NANOS_BETWEEN_SWEEPS = 2_000_000;

  private final Process root;
  private final Set<ProcessHandle> seen = new HashSet<>();

  /** With no file as its input, the root reads a pipe. */
  ProcessTree(List<String> command, @Nullable Path input) throws IOException {
    // setsid becomes the command, so the root's id is also that of the session.
    List<String> words = new ArrayList<>(HAS_SESSIONS ? List.of("setsid", "--") : List.of());
    words.addAll(command);
    ProcessBuilder builder = new ProcessBuilder(words);
    root = (input == null ? builder : builder.redirectInput(input.toFile())).start();
  }

  Process root() {
    return root;
  }

  synchronized void noteDescendants() {
    if (root.isAlive()) {
      root.descendants().forEach(seen::add);
    }
  }

  /** Kills every member. One may start another as it dies, so this sweeps until none is left. */
  synchronized void kill() {
    noteDescendants();
    // Unlike the Process, its handle leaves the pipes open for what is still to be read.
    root.toHandle().destroyForcibly();
    seen.forEach(ProcessHandle::destroyForcibly);
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      List<ProcessHandle> left =
          HAS_SESSIONS
              ? ProcessHandle.allProcesses().filter(this::runsInSession).toList()
              : seen.stream().filter(ProcessHandle::isAlive).toList();
      if (left.isEmpty() && !root.isAlive()) {
        return;
      }
      left.forEach(ProcessHandle::destroyForcibly);
      LockSupport.parkNanos(NANOS_BETWEEN_SWEEPS);
    }
  }

  private boolean runsInSession(ProcessHandle process) {
    try {
      // The line reads "id (name) state parent group session ...", and a name may hold anything.
      String stat = Files.readString(PROC.resolve(process.pid() + "/stat"), ISO_8859_1);
      String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ");
      return fields.length > 3
          && !fields[0].equals("Z")
          && fields[3].equals(Long.toString(root.pid()));
    } catch (IOException ended) {
      return false;
    }
  }
}
