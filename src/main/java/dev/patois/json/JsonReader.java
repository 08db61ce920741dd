package dev.patois.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.patois.source.InputException;
import dev.patois.source.LookAlikes;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds the tree from Jackson's streaming parser, which starts far sooner than its mapper. */
final class JsonReader {
  private static final int DEEPEST = 500;
  private static final int LONGEST_NUMBER = 10_000;

  // Only what Jackson 2.13 has may be used here, as a host's own Jackson may come first.
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder().disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES).build();

  private final Source source;
  private final JsonParser parser;

  /** By offset, the tokens for which the parser is shown short ones. Null at the first try. */
  private final @Nullable Map<Integer, LongTokens.Token> hidden;

  private JsonReader(
      Source source, JsonParser parser, @Nullable Map<Integer, LongTokens.Token> hidden) {
    this.hidden = hidden;
    this.source = source;
    this.parser = parser;
  }

  static Element read(Source source) {
    return read(source, source.text().toCharArray(), null);
  }

  private static Element read(
      Source source, char[] text, @Nullable Map<Integer, LongTokens.Token> hidden) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      return new JsonReader(source, parser, hidden).document();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Element document() throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw error(source.text().length(), "expected a JSON value, but the text is empty");
      }
      Element root = element(1);
      refuseTextAfter(Math.max(root.span().end(), offset(parser.currentLocation())));
      return root;
    } catch (JsonProcessingException e) {
      if (hidden == null) {
        char[] text = source.text().toCharArray();
        return read(source, text, LongTokens.hide(text, FACTORY));
      }
      JsonLocation place = e.getLocation() != null ? e.getLocation() : parser.currentLocation();
      int at = offset(place);
      // Jackson's place is that of the character that it refuses, or just after it.
      String near =
          source.text().substring(Math.max(0, at - 1), Math.min(at + 1, source.text().length()));
      throw error(
          at, "not valid JSON: " + reworded(e.getOriginalMessage()) + LookAlikes.hint(near));
    }
  }

  private void refuseTextAfter(int end) {
    for (int i = end; i < source.text().length(); i++) {
      if (" \t\r\n".indexOf(source.text().charAt(i)) < 0) {
        throw error(
            i,
            "unexpected text after the JSON value"
                + LookAlikes.hint(source.text().substring(i, i + 1)));
      }
    }
  }

  private Element element(int depth) throws IOException {
    int start = offset(parser.currentTokenLocation());
    if (depth > DEEPEST) {
      throw error(start, "the JSON is nested more than " + DEEPEST + " deep");
    }
    LongTokens.Token whole = hidden == null ? null : hidden.get(start);
    if (whole != null) {
      boolean isString = parser.currentToken() == JsonToken.VALUE_STRING;
      return new Element.Scalar(
          isString ? whole.text() : number(whole.text(), start), source.span(start, whole.end()));
    }
    return switch (parser.currentToken()) {
      case START_OBJECT -> new Element.Members(members(depth), spanFrom(start));
      case START_ARRAY -> new Element.Items(items(depth), spanFrom(start));
      case VALUE_STRING -> new Element.Scalar(parser.getText(), spanFrom(start));
      default ->
          new Element.Scalar(word(start), source.span(start, start + parser.getTextLength()));
    };
  }

  private Map<String, Element.Member> members(int depth) throws IOException {
    Map<String, Element.Member> members = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      int start = offset(parser.currentTokenLocation());
      LongTokens.Token whole = hidden == null ? null : hidden.get(start);
      String key = whole == null ? parser.currentName() : whole.text();
      if (members.containsKey(key)) {
        throw error(start, "the key " + Wording.quote(key) + " appears twice");
      }
      parser.nextToken();
      members.put(key, new Element.Member(source.span(start, start), element(depth + 1)));
    }
    return members;
  }

  private List<Element> items(int depth) throws IOException {
    List<Element> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(element(depth + 1));
    }
    return items;
  }

  /** A value that is written without quotes or brackets. */
  private @Nullable Object word(int start) throws IOException {
    JsonToken token = parser.currentToken();
    if (!token.isNumeric()) {
      return token.isBoolean() ? Boolean.valueOf(token == JsonToken.VALUE_TRUE) : null;
    }
    return number(parser.getText(), start);
  }

  private Number number(String digits, int start) {
    if (digits.length() > LONGEST_NUMBER) {
      throw error(start, "the number has more than " + LONGEST_NUMBER + " digits");
    }
    try {
      boolean isWhole =
          digits.indexOf('.') < 0 && digits.indexOf('e') < 0 && digits.indexOf('E') < 0;
      return isWhole ? new BigInteger(digits) : new BigDecimal(digits);
    } catch (NumberFormatException e) {
      throw error(start, "the number " + Wording.quote(digits) + " is out of range");
    }
  }

  private Span spanFrom(int start) {
    return source.span(start, offset(parser.currentLocation()));
  }

  private int offset(JsonLocation place) {
    return (int) Math.max(0, Math.min(place.getCharOffset(), source.text().length()));
  }

  private InputException error(int offset, String message) {
    return new InputException(source.span(offset, offset) + ": " + message);
  }

  /** Jackson's message, without the parts that speak to a Java programmer. */
  private static String reworded(String message) {
    if (message.startsWith("Unexpected end-of-input")) {
      return "the text ends too early";
    }
    if (message.contains("ALLOW_COMMENTS")) {
      return "comments are not allowed";
    }
    if (message.startsWith("Illegal unquoted character")) {
      return "a string must close on its line, and a tab or line break in it is written \\t or \\n";
    }
    String plain =
        message
            .replaceAll("\\(CTRL-CHAR, (code \\d+)\\)", "$1")
            .replaceAll(" \\(code \\d+ ?/? ?\\w*\\)| \\(for \\w+ starting at .*|: enable `.*", "")
            .replaceAll("(a valid value )?\\(JSON String, .*", "a value (text needs double quotes)")
            .replaceAll(" \\('[\\p{Cc}\\p{Cs}]'\\)|\\p{Cc}", "")
            .replace("was expecting", "expected");
    return Character.toLowerCase(plain.charAt(0)) + plain.substring(1);
  }
}
