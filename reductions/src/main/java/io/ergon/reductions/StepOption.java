package io.ergon.reductions;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.model.Game;
import io.ergon.model.Limits;
import io.ergon.model.number.Exact;
import io.ergon.model.number.Rational;
import io.ergon.model.text.Numerals;
import io.ergon.model.text.Options;
import io.ergon.model.text.Words;
import io.ergon.reductions.gadget.meaning.OptionExpression;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * An option of a step, written {@code :key=value}. It must be given unless it has a default. Keep
 * it in a constant, name it in the {@link StepSpec}, and read it with {@link Step#option}.
 *
 * <pre>{@code
 * static final StepOption<BigInteger> FACTOR =
 *     StepOption.integer("by", "K").orElse(TWO).requiring(k -> k.signum() > 0, "must be positive");
 * }</pre>
 *
 * @param <T> the type of its value
 */
public final class StepOption<T> {
  /**
   * The start node. A step that declares this receives its game with that node as the start, and
   * its output has that start too. By default it is the game's own.
   */
  public static final StepOption<Optional<String>> START =
      of("start", "NODE", Optional::of, (Optional<String> name) -> name.orElse(""))
          .orElse(Optional.empty());

  final String key;
  final @Nullable T usual;
  private final Function<String, T> reader;
  final Function<T, String> writer;
  final @Nullable BiFunction<Contract, T, Contract> amendment;

  /** Whether the text may be an expression in the game, and how that divides. */
  final Arithmetic arithmetic;

  private final String label;
  private final Function<T, Optional<String>> objection;

  /** A value that is open until there is a game. */
  record Open(OptionExpression expression) {
    String text() {
      return expression.text();
    }

    /** Returns the numeral that the option's reader takes. */
    String valueOn(Game game) {
      return expression.on(game).toString();
    }
  }

  enum Arithmetic {
    NONE,
    INTEGERS,
    FRACTIONS
  }

  private StepOption(
      String key,
      String label,
      @Nullable T usual,
      Function<String, T> reader,
      Function<T, String> writer,
      Function<T, Optional<String>> objection,
      @Nullable BiFunction<Contract, T, Contract> amendment,
      Arithmetic arithmetic) {
    this.arithmetic = arithmetic;
    this.key = key;
    this.label = label;
    this.usual = usual;
    this.reader = reader;
    this.writer = writer;
    this.objection = objection;
    this.amendment = amendment;
  }

  /**
   * Declares an option of any type.
   *
   * @param label stands for the value in the usage, as {@code B} does in {@code multiple=B}
   * @param reader throws {@link IllegalArgumentException} at text that is no value
   * @param writer gives the text that the reader takes; the empty text leaves the option out
   */
  public static <T> StepOption<T> of(
      String key, String label, Function<String, T> reader, Function<T, String> writer) {
    checkArgument(
        Options.isKey(key), "an option's name is made of letters, digits, - and _, unlike %s", key);
    return new StepOption<>(
        key, label, null, reader, writer, value -> Optional.empty(), null, Arithmetic.NONE);
  }

  private StepOption<T> computedIn(Arithmetic other) {
    return new StepOption<>(key, label, usual, reader, writer, objection, amendment, other);
  }

  /**
   * Declares an integer of any size. A pipeline's text may give an expression, such as {@code W/2},
   * which is computed for each game and rounds down.
   */
  public static StepOption<BigInteger> integer(String key, String label) {
    return of(key, label, text -> Numerals.integer(text, Limits.DEFAULT), BigInteger::toString)
        .computedIn(Arithmetic.INTEGERS);
  }

  /**
   * Declares a fraction, written {@code p}, {@code p/q}, or as an expression that divides exactly.
   */
  public static StepOption<BigFraction> fraction(String key, String label) {
    return of(key, label, text -> Numerals.rational(text, Limits.DEFAULT).toFraction(), Exact::text)
        .computedIn(Arithmetic.FRACTIONS);
  }

  /** Declares any text. */
  public static StepOption<String> text(String key, String label) {
    return of(key, label, text -> text, text -> text);
  }

  /** Returns this option with a default. */
  public StepOption<T> orElse(T value) {
    return new StepOption<>(key, label, value, reader, writer, objection, amendment, arithmetic);
  }

  /**
   * Returns this option for values that pass a test.
   *
   * @param demand completes "the KEY ...", as "must be positive" does
   */
  public StepOption<T> requiring(Predicate<? super T> test, String demand) {
    Function<T, Optional<String>> both =
        value ->
            objection
                .apply(value)
                .or(() -> test.test(value) ? Optional.empty() : Optional.of(demand));
    return new StepOption<>(key, label, usual, reader, writer, both, amendment, arithmetic);
  }

  /** Returns this option with what giving it a value does to the step's contract. */
  public StepOption<T> amending(BiFunction<Contract, T, Contract> change) {
    return new StepOption<>(key, label, usual, reader, writer, objection, change, arithmetic);
  }

  /** Returns the expression that a text is, if it has a value only once there is a game. */
  Optional<Open> expression(String text) {
    if (arithmetic == Arithmetic.NONE || !OptionExpression.readsGame(text)) {
      return Optional.empty();
    }
    return Optional.of(
        new Open(
            arithmetic == Arithmetic.INTEGERS
                ? OptionExpression.integer(text)
                : OptionExpression.fraction(text)));
  }

  /** Reads a value. Arithmetic on constants is exact, so that 1/2 is refused as an integer. */
  T read(String text) {
    try {
      return reader.apply(text);
    } catch (IllegalArgumentException noNumeral) {
      Optional<Rational> constant =
          arithmetic == Arithmetic.NONE ? Optional.empty() : OptionExpression.constant(text);
      return reader.apply(constant.orElseThrow(() -> noNumeral).toString());
    }
  }

  void check(T value, String step) {
    objection
        .apply(value)
        .ifPresent(
            demand -> {
              throw new IllegalArgumentException(
                  step
                      + ": the "
                      + key
                      + " "
                      + demand
                      + ", unlike "
                      + Words.quoted(writer.apply(value)));
            });
  }

  /** Returns {@code key=LABEL}. */
  @Override
  public String toString() {
    return key + "=" + label;
  }
}
