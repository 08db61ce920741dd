package dev.patois.json;

import dev.patois.source.InputException;
import dev.patois.source.Source;
import dev.patois.source.Span;
import dev.patois.source.Wording;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value that knows where it stands. Asking it for something that it is not throws an {@link
 * InputException} that names the file, the place and the key.
 */
public final class Json {
  private final Element element;
  private final String label;
  private final String context;

  private Json(Element element, String label, String context) {
    this.element = element;
    this.label = label;
    this.context = context;
  }

  /** Reads one value. A repeated key, or text after the value, is refused. */
  public static Json parse(Source source) {
    return new Json(JsonReader.read(source), "the JSON value", "");
  }

  public Span span() {
    return element.span();
  }

  /** The same value, whose errors and whose children's errors also name this context. */
  public Json within(String context) {
    return new Json(element, label, context + ": ");
  }

  /** The value of a key of this object, or null if the key is absent. */
  public @Nullable Json get(String key) {
    Element.Member member = object().get(key);
    return member == null ? null : child(key, member);
  }

  public Json require(String key) {
    Json value = get(key);
    if (value == null) {
      throw error("the key " + Wording.quote(key) + " is missing");
    }
    return value;
  }

  /** The members of this object, in the order written. */
  public Map<String, Json> members() {
    Map<String, Json> members = new LinkedHashMap<>();
    for (Map.Entry<String, Element.Member> entry : object().entrySet()) {
      members.put(entry.getKey(), child(entry.getKey(), entry.getValue()));
    }
    return members;
  }

  public List<Json> items() {
    if (!(element instanceof Element.Items array)) {
      throw mustBe("an array");
    }
    List<Json> items = new ArrayList<>();
    for (Element item : array.items()) {
      items.add(new Json(item, "item " + (items.size() + 1) + " of " + label, context));
    }
    return items;
  }

  /** Refuses the first key of this object that is not one of these. */
  public void allowOnly(String... keys) {
    List<String> known = List.of(keys);
    for (Map.Entry<String, Element.Member> entry : object().entrySet()) {
      String key = entry.getKey();
      if (!known.contains(key)) {
        String advice = Wording.suggestion(key, known);
        if (advice.isEmpty() && !known.isEmpty()) {
          advice = "; expected " + Wording.either(known);
        }
        throw errorAt(entry.getValue().key(), "unknown key " + Wording.quote(key) + advice);
      }
    }
  }

  public String string() {
    return scalar(String.class, "a string");
  }

  /** A whole number. As in JSON Schema, it may be written like {@code 1.0} or {@code 1e6}. */
  public long integer() {
    if (element instanceof Element.Scalar scalar
        && scalar.value() instanceof BigDecimal written
        && written.stripTrailingZeros().scale() <= 0) {
      try {
        return written.longValueExact();
      } catch (ArithmeticException tooLarge) {
        throw error(label + " is out of range");
      }
    }
    BigInteger number = scalar(BigInteger.class, "a whole number");
    if (number.bitLength() >= Long.SIZE) {
      throw error(label + " is out of range");
    }
    return number.longValue();
  }

  public boolean bool() {
    return scalar(Boolean.class, "true or false");
  }

  public List<String> strings() {
    List<String> strings = new ArrayList<>();
    for (Json item : items()) {
      strings.add(item.string());
    }
    return strings;
  }

  /**
   * This value as a String, Boolean, null, List or Map, or as a number: a BigInteger if it was
   * written without a point or an exponent, and otherwise a BigDecimal.
   */
  public @Nullable Object plain() {
    return plain(element);
  }

  private static @Nullable Object plain(Element element) {
    if (element instanceof Element.Items array) {
      List<@Nullable Object> items = new ArrayList<>();
      for (Element item : array.items()) {
        items.add(plain(item));
      }
      return items;
    }
    if (element instanceof Element.Members object) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      for (Map.Entry<String, Element.Member> entry : object.members().entrySet()) {
        members.put(entry.getKey(), plain(entry.getValue().value()));
      }
      return members;
    }
    return ((Element.Scalar) element).value();
  }

  /** An error at this value, for the caller to throw. */
  public InputException error(String message) {
    return errorAt(span(), message);
  }

  private InputException errorAt(Span place, String message) {
    return new InputException(place + ": " + context + message);
  }

  private Json child(String key, Element.Member member) {
    return new Json(member.value(), "'" + key + "'", context);
  }

  private Map<String, Element.Member> object() {
    if (element instanceof Element.Members object) {
      return object.members();
    }
    throw mustBe("an object");
  }

  private <T> T scalar(Class<T> type, String description) {
    if (element instanceof Element.Scalar scalar && type.isInstance(scalar.value())) {
      return type.cast(scalar.value());
    }
    throw mustBe(description);
  }

  private InputException mustBe(String description) {
    return error(label + " must be " + description + ", not " + description());
  }

  private String description() {
    if (element instanceof Element.Scalar scalar) {
      return scalar.value() instanceof String text
          ? "the string " + Wording.quote(text)
          : String.valueOf(scalar.value());
    }
    return element instanceof Element.Items ? "an array" : "an object";
  }
}
