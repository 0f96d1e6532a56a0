package io.ergon.model.syntax;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.ergon.model.file.Input;
import io.ergon.model.flat.Numbers;
import io.ergon.model.io.FormatException;
import io.ergon.model.number.Digits;
import io.ergon.model.text.Words;
import java.io.CharConversionException;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.apache.commons.numbers.fraction.BigFraction;

/** Streams JSON with located errors. Each method reads the value at which the parser stands. */
public final class JsonIn {
  /** Reads a whole document. */
  public interface Document<T> {
    T read(JsonIn in) throws IOException;
  }

  /** Reads the value of one member, whose key is in lower case. */
  public interface Member {
    void read(String key) throws IOException;
  }

  /** Reads one element of an array. */
  public interface Element {
    void read() throws IOException;
  }

  /** Up to so many keys, a list finds a repeat sooner than a set. */
  private static final int FEW_KEYS = 8;

  private final Input input;
  private final JsonParser parser;

  private JsonIn(Input input, JsonParser parser) {
    this.input = input;
    this.parser = parser;
  }

  public static <T> T read(Input input, Document<T> document) throws IOException {
    if (input.peek(64).matches("(?s)\\s*+\\{\\s*+('|[0-9]++:).*")) {
      throw input.error(
          1, "this is Python's print of a dictionary, and not JSON; write it with json.dump");
    }
    // The limits are checked here and in Input, whose messages name the flag that raises them.
    StreamReadConstraints open =
        StreamReadConstraints.builder()
            .maxNestingDepth(Integer.MAX_VALUE)
            .maxNumberLength(Integer.MAX_VALUE)
            .maxStringLength(Integer.MAX_VALUE)
            .maxNameLength(Integer.MAX_VALUE)
            .build();
    try (JsonParser parser =
        JsonFactory.builder()
            .streamReadConstraints(open)
            // Python writes NaN for a missing value, often in an attribute of no account.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build()
            .createParser(input)) {
      JsonIn in = new JsonIn(input, parser);
      try {
        in.advance();
        T result = document.read(in);
        if (parser.nextToken() != null) {
          throw in.error("more text follows the end of the JSON");
        }
        return result;
      } catch (JsonEOFException e) {
        throw input.error(parser.currentLocation().getLineNr(), "the file is cut short");
      } catch (StreamConstraintsException e) {
        throw input.beyond(
            "the JSON parser", e.getOriginalMessage(), parser.currentLocation().getLineNr());
      } catch (JsonProcessingException e) {
        String cause =
            e.getOriginalMessage().replaceFirst("(?s)(: enable `| \\(for \\w+ starting at).*", "");
        throw input.error(
            parser.currentLocation().getLineNr(),
            "the JSON is broken or cut short: " + Words.printable(cause));
      }
    } catch (CharConversionException e) {
      throw input.error(1, "the file is not JSON text");
    }
  }

  public long line() {
    return Math.max(1, parser.currentTokenLocation().getLineNr());
  }

  public FormatException error(String cause) {
    return input.error(line(), cause);
  }

  public boolean isScalar() {
    return parser.currentToken().isScalarValue();
  }

  public boolean isObject() {
    return parser.currentToken() == JsonToken.START_OBJECT;
  }

  public boolean isNull() {
    return parser.currentToken() == JsonToken.VALUE_NULL;
  }

  public FormatException unknownKey(String key) {
    return error("the key " + Words.quoted(key) + " is unknown here");
  }

  public void object(Member member) throws IOException {
    object(List.of(), member);
  }

  public void object(List<String> required, Member member) throws IOException {
    expect(JsonToken.START_OBJECT, "an object");
    Collection<String> keys = new ArrayList<>(FEW_KEYS);
    while (advance() != JsonToken.END_OBJECT) {
      String key = parser.currentName().toLowerCase(Locale.ROOT);
      if (keys.contains(key)) {
        throw error("the key " + Words.quoted(key) + " is given twice");
      }
      keys = keys.size() == FEW_KEYS ? new HashSet<>(keys) : keys;
      keys.add(key);
      advance();
      member.read(key);
    }
    for (String key : required) {
      if (!keys.contains(key)) {
        throw error("the key \"" + key + "\" is missing");
      }
    }
  }

  public void array(Element element) throws IOException {
    expect(JsonToken.START_ARRAY, "a list");
    while (advance() != JsonToken.END_ARRAY) {
      element.read();
      input.progress();
    }
  }

  /** Reads an object, and keeps the members that are text, numbers or truth values. */
  public Map<String, String> scalars() throws IOException {
    Map<String, String> fields = new LinkedHashMap<>();
    object(
        key -> {
          if (parser.currentToken().isScalarValue() && !isNull()) {
            fields.put(key, text());
          } else {
            skip();
          }
        });
    return fields;
  }

  public String text() throws IOException {
    if (!parser.currentToken().isScalarValue() || isNull()) {
      throw error("expected text or a number, but found " + Words.quoted(parser.getText()));
    }
    String text = parser.getText();
    boolean string = parser.currentToken() == JsonToken.VALUE_STRING;
    for (int at = 0; string && at < text.length(); at++) {
      if (Character.isSurrogate(text.charAt(at))
          && Character.isBmpCodePoint(text.codePointAt(at++))) {
        throw error("a string holds half of a surrogate pair, which is no character");
      }
    }
    return text;
  }

  /** Reads any value as text. A list is spelled as the tuple that it was in Python. */
  public String printed() throws IOException {
    if (isScalar()) {
      return isNull() ? "None" : text();
    }
    StringJoiner parts = new StringJoiner(", ", "(", ")");
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      object(key -> parts.add(key + ": " + printed()));
    } else {
      while (advance() != JsonToken.END_ARRAY) {
        parts.add(printed());
      }
    }
    return parts.toString();
  }

  public <E extends Enum<E>> E constant(Class<E> type) throws IOException {
    String word = text();
    return input.atLine(line(), () -> Words.parse(type, "word", word));
  }

  /** Reads an integer of any size, from a number or a string. */
  public BigInteger integer(String what) throws IOException {
    return isShortInteger()
        ? BigInteger.valueOf(parser.getLongValue())
        : input.integer(text(), what, line());
  }

  public BigFraction fraction(String what) throws IOException {
    return input.fraction(text(), what, line());
  }

  /** Reads an integer from 0 up to, but not including, {@code bound}. */
  public int index(String what, int bound) throws IOException {
    long value = isShortInteger() ? parser.getLongValue() : -1;
    if (value < 0 || value >= bound) {
      throw error(
          "expected " + what + " below " + bound + ", but found " + Words.quoted(parser.getText()));
    }
    return (int) value;
  }

  public Numbers numbers(String what) throws IOException {
    Numbers.Builder numbers = new Numbers.Builder();
    array(
        () -> {
          if (isShortInteger()) {
            numbers.add(parser.getLongValue());
          } else {
            numbers.add(integer(what));
          }
        });
    return numbers.finish();
  }

  public void skip() throws IOException {
    sample();
  }

  /** Passes over a value, and returns the first text or number in it, or the empty text. */
  public String sample() throws IOException {
    String first = "";
    int open = 0;
    for (JsonToken token = parser.currentToken(); ; token = advance()) {
      first = first.isEmpty() && token.isScalarValue() ? parser.getText() : first;
      open += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      if (open == 0) {
        return first;
      }
    }
  }

  private boolean isShortInteger() throws IOException {
    return parser.currentToken() == JsonToken.VALUE_NUMBER_INT
        && parser.getTextLength() <= Digits.IN_LONG;
  }

  private void expect(JsonToken token, String what) throws IOException {
    if (parser.currentToken() != token) {
      throw error("expected " + what + ", but found " + Words.quoted(parser.getText()));
    }
  }

  private JsonToken advance() throws IOException {
    JsonToken token = parser.nextToken();
    if (token == null) {
      throw error("the file is cut short");
    }
    if (token.isStructStart()) {
      input.checkNesting(parser.getParsingContext().getNestingDepth(), line());
    }
    return token;
  }
}
