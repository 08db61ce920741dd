package dev.patois.lsp;

import dev.patois.editing.Callees;
import dev.patois.editing.Glossary;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.jspecify.annotations.Nullable;

/** Signature help: the parameters of the call that the cursor is in, and which one it is at. */
final class SignatureHints {
  private static final String SUPPORT = "textDocument.signatureHelp.signatureInformation.";

  private SignatureHints() {}

  static @Nullable SignatureHelp at(Page page, int offset, Abilities client) {
    Callees.OpenCall call = Callees.around(page.document(), offset);
    if (call == null) {
      return null;
    }
    List<SignatureInformation> signatures = new ArrayList<>();
    for (Glossary.Topic topic : call.candidates()) {
      SignatureInformation signature = new SignatureInformation(topic.usage());
      signature.setDocumentation(
          topic.description().isEmpty() ? null : Either.forLeft(topic.description()));
      signature.setParameters(
          parameters(topic, client.has(SUPPORT + "parameterInformation.labelOffsetSupport")));
      if (client.has(SUPPORT + "activeParameterSupport")) {
        signature.setActiveParameter(active(topic, call.argument()));
      }
      signatures.add(signature);
    }
    return new SignatureHelp(signatures, 0, active(call.candidates().get(0), call.argument()));
  }

  /** Offsets are exact, where a short name could also be found inside the function's own. */
  private static List<ParameterInformation> parameters(Glossary.Topic topic, boolean asOffsets) {
    List<ParameterInformation> parameters = new ArrayList<>();
    int next = topic.usage().lastIndexOf(String.join(", ", topic.parameters()));
    for (String name : topic.parameters()) {
      ParameterInformation parameter = new ParameterInformation(name);
      if (asOffsets && next >= 0) {
        parameter.setLabel(Tuple.two(next, next + name.length()));
        next += name.length() + ", ".length();
      }
      parameters.add(parameter);
    }
    return parameters;
  }

  /** A last parameter that stands for any number of arguments stays the active one. */
  private static int active(Glossary.Topic topic, int argument) {
    int last = topic.parameters().size() - 1;
    return last >= 0 && topic.parameters().get(last).endsWith("...")
        ? Math.min(argument, last)
        : argument;
  }
}
