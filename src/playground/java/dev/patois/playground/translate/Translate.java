package dev.patois.playground.translate;

import dev.patois.playground.Exports;
import java.io.File;
import java.util.stream.Stream;
import org.teavm.backend.javascript.JSModuleType;
import org.teavm.tooling.ConsoleTeaVMToolLog;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;
import org.teavm.tooling.TeaVMToolLog;
import org.teavm.vm.TeaVMOptimizationLevel;

/**
 * Writes the engine as a JavaScript module, to the file that is its argument. TeaVM's Maven plug-in
 * reads one folder of classes, which would put the playground's classes in the jar.
 */
public final class Translate {
  private Translate() {}

  public static void main(String[] arguments) throws TeaVMToolException {
    File module = new File(arguments[0]).getAbsoluteFile();
    TeaVMToolLog log = new ConsoleTeaVMToolLog(false);
    TeaVMTool tool = new TeaVMTool();
    tool.setLog(log);
    tool.setClassPath(
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(File::new)
            .toList());
    tool.setMainClass(Exports.class.getName());
    tool.getTransformers().add(ShimFitter.class.getName());
    tool.setJsModuleType(JSModuleType.ES2015);
    // The page's bundler shortens the names, so the tests' stack traces can keep them.
    tool.setObfuscated(false);
    tool.setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
    tool.setTargetDirectory(module.getParentFile());
    tool.setTargetFileName(module.getName());
    tool.generate();
    TeaVMProblemRenderer.describeProblems(
        tool.getDependencyInfo().getCallGraph(), tool.getProblemProvider(), log);
    System.exit(tool.getProblemProvider().getSevereProblems().isEmpty() ? 0 : 1);
  }
}
