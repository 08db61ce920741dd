package dev.patois.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.patois.source.InputException;
import dev.patois.source.Source;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
  private static Json parse(String text) {
    return Json.parse(Source.of("f", text));
  }

  private static void assertRefused(String message, Executable work) {
    assertEquals(message, assertThrows(InputException.class, work).getMessage());
  }

  @Test
  void plainValuesKeepTheirExactDigits() {
    assertEquals(
        Arrays.asList(
            new BigInteger("123456789012345678901234567890"),
            new BigDecimal("2.0"),
            new BigDecimal("1e2"),
            "ż\n",
            true,
            null,
            Map.of("k", List.of())),
        parse("[123456789012345678901234567890, 2.0, 1e2, \"ż\\n\", true, null, {\"k\": []}]")
            .plain());
  }

  @Test
  void membersKeepTheOrderWritten() {
    Json object = parse("{\"z\": 1, \"a\": 2, \"m\": 3}");
    assertEquals(List.of("z", "a", "m"), List.copyOf(object.members().keySet()));
    assertEquals("{z=1, a=2, m=3}", object.plain().toString());
  }

  @Test
  void aSpanCoversItsValueAndNoMore() {
    List<Json> items = parse(" [ \"😀\\\"\" , -1.5 , { \"a\": [] } , null ] ").items();
    assertEquals(
        List.of("\"😀\\\"\"", "-1.5", "{ \"a\": [] }", "null"),
        items.stream().map(item -> item.span().text()).toList());
  }

  @Test
  void anAbsentKeyDiffersFromANullValue() {
    Json object = parse("{\"a\": null}");
    assertNull(object.get("b"));
    assertEquals("null", object.get("a").span().text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``               | f:1:1: expected a JSON value, but the text is empty
          {"a": 1, "a": 2} | f:1:10: the key 'a' appears twice
          {} {}            | f:1:4: unexpected text after the JSON value
          12 3             | f:1:4: unexpected text after the JSON value
          {"a": [1         | f:1:9: not valid JSON: the text ends too early
          [1}              | f:1:3: not valid JSON: unexpected close marker '}': expected ']'
          // note          | f:1:1: not valid JSON: comments are not allowed
          NaN              | f:1:4: not valid JSON: non-standard token 'NaN'
          1e99999999999    | f:1:1: the number '1e99999999999' is out of range
          """)
  void malformedTextIsRefusedAtItsPlace(String text, String message) {
    assertRefused(message, () -> parse(text));
  }

  @Test
  void aBareWordGetsAHintAboutQuotes() {
    assertRefused(
        "f:2:2: not valid JSON: unrecognized token 'abc':"
            + " expected a value (text needs double quotes)",
        () -> parse("[1,\r\n abc]"));
  }

  @Test
  void deepNestingIsRefusedBeforeTheStackRunsOut() {
    assertRefused(
        "f:1:501: the JSON is nested more than 500 deep", () -> parse("[".repeat(100_000)));
  }

  @Test
  void anEndlessNumberIsRefused() {
    assertRefused("f:1:1: the number has more than 10000 digits", () -> parse("9".repeat(10_001)));
  }

  @Test
  void aWrongTypeNamesThePlaceTheContextAndTheKey() {
    Json json = parse("{\"args\": [\"a\", 2]}").within("case 'adds'");
    assertRefused(
        "f:1:16: case 'adds': item 2 of 'args' must be a string, not 2",
        () -> json.require("args").strings());
  }

  @Test
  void eachAccessorRefusesOtherTypes() {
    assertRefused("f:1:1: the JSON value must be an object, not an array", parse("[]")::members);
    assertRefused("f:1:1: the JSON value must be an array, not an object", parse("{}")::items);
    assertRefused("f:1:1: the JSON value must be a whole number, not 1.5", parse("1.5")::integer);
    assertRefused("f:1:1: the JSON value must be a string, not null", parse("null")::string);
    assertRefused(
        "f:1:1: the JSON value must be true or false, not the string 'true'",
        parse("\"true\"")::bool);
  }

  @Test
  void anIntegerNeverWraps() {
    assertEquals(Long.MIN_VALUE, parse("-9223372036854775808").integer());
    assertRefused("f:1:1: the JSON value is out of range", parse("9223372036854775808")::integer);
  }

  @Test
  void aMissingKeyIsNamed() {
    assertRefused("f:1:1: the key 'name' is missing", () -> parse("{}").require("name"));
  }

  @Test
  void anUnknownKeyGetsTheNearestKnownOne() {
    assertRefused(
        "f:1:13: unknown key 'exepct'; did you mean 'expect'?",
        () -> parse("{\"name\": 1, \"exepct\": 2}").allowOnly("name", "expect"));
  }

  @Test
  void anUnknownKeyLikeNoOtherGetsTheWholeList() {
    assertRefused(
        "f:1:2: unknown key 'colour'; expected name or expect",
        () -> parse("{\"colour\": 2}").allowOnly("name", "expect"));
  }

  @ParameterizedTest
  @CsvSource({"1.0,1", "1e6,1000000", "25E-1,", "0.0,0", "1e999999999,", "1e-999999999,"})
  void aWholeNumberMayHaveAPointOrAnExponent(String text, Long whole) {
    Json json = Json.parse(Source.of("n.json", text));
    if (whole == null) {
      assertThrows(InputException.class, json::integer);
    } else {
      assertEquals(whole, json.integer());
    }
  }

  @Test
  void tokensMayBeLongerThanJacksonAllows() {
    String key = "a\\n\\u00e9".repeat(30_000);
    String digits = "7".repeat(3_000);
    Json json =
        Json.parse(
            Source.of("long.json", "{\"" + key + "\": [" + digits + ", \"" + key + "\", 1]}"));
    String text = "a\né".repeat(30_000);
    assertEquals(Map.of(text, List.of(new BigInteger(digits), text, BigInteger.ONE)), json.plain());
  }
}
