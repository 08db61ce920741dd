package dev.patois.lsp;

import dev.patois.source.InputException;
import dev.patois.source.Remark;
import dev.patois.source.Source;
import dev.patois.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.WorkspaceEdit;

/** The cures that come with edits. A client that takes no code actions gets them as commands. */
final class QuickFixes {
  private static final String COMMAND = "patois.applyFix";
  private static final String LITERALS = "textDocument.codeAction.codeActionLiteralSupport";

  private QuickFixes() {}

  static void advertise(ServerCapabilities server, Abilities client) {
    if (client.has(LITERALS)) {
      server.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    } else {
      server.setCodeActionProvider(true);
      server.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(COMMAND)));
    }
  }

  static List<Object> of(Page page, CodeActionParams params, Abilities client) {
    Span wanted = page.positions().span(params.getRange());
    List<String> only = params.getContext() == null ? null : params.getContext().getOnly();
    List<Object> fixes = new ArrayList<>();
    if (only != null
        && !only.isEmpty()
        && !only.contains(CodeActionKind.QuickFix)
        && !only.contains(CodeActionKind.Empty)) {
      return fixes;
    }
    for (Remark remark : page.remarks()) {
      if (remark.edits().isEmpty()
          || !page.document().isShown()
          || !sharesLine(remark.span(), wanted)) {
        continue;
      }
      String title = Objects.requireNonNullElse(remark.help(), remark.message());
      WorkspaceEdit edit =
          new WorkspaceEdit(Map.of(page.uri(), page.positions().edits(remark.edits())));
      if (client.has(LITERALS)) {
        CodeAction action = new CodeAction(title);
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(List.of(page.diagnostic(remark)));
        action.setEdit(edit);
        action.setIsPreferred(
            client.has("textDocument.codeAction.isPreferredSupport") ? true : null);
        fixes.add(action);
      } else if (client.has("workspace.applyEdit")) {
        fixes.add(new Command(title, COMMAND, List.of(edit)));
      }
    }
    return fixes;
  }

  /** A mistake may have no width, as a missing semicolon has none, so its whole line counts. */
  private static boolean sharesLine(Span remark, Span wanted) {
    Source source = wanted.source();
    return remark.line() <= source.lineAt(wanted.end())
        && wanted.line() <= source.lineAt(remark.end());
  }

  static void apply(ExecuteCommandParams params, Connection client) {
    List<Object> arguments = params.getArguments();
    if (!COMMAND.equals(params.getCommand()) || arguments == null || arguments.size() != 1) {
      throw new InputException("the only command is " + COMMAND + ", with one edit");
    }
    client.ask(
        "workspace/applyEdit",
        new ApplyWorkspaceEditParams(client.read(arguments.get(0), WorkspaceEdit.class)));
  }
}
