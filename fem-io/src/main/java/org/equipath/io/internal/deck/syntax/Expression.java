package org.equipath.io.internal.deck.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.equipath.io.internal.text.Limits;
import org.equipath.io.internal.text.Numbers;
import org.equipath.io.internal.text.Place;
import org.equipath.io.internal.text.Spelling;

/**
 * Works out arithmetic in the notation of Python, by recursive descent. Nothing is ever executed. A
 * value is a number, or a text in quotes.
 */
final class Expression {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\s*((?:\\d+\\.?\\d*|\\.\\d+)(?:[eEdD][-+]?\\d+)?|[A-Za-z_]\\w*|'[^']*'|\"[^\"]*\"|\\*\\*|//|\\S)");
  private static final Map<String, DoubleUnaryOperator> FUNCTIONS =
      Map.ofEntries(
          Map.entry("abs", Math::abs),
          Map.entry("acos", Math::acos),
          Map.entry("asin", Math::asin),
          Map.entry("atan", Math::atan),
          Map.entry("cos", Math::cos),
          Map.entry("cosh", Math::cosh),
          Map.entry("exp", Math::exp),
          Map.entry("log", Math::log),
          Map.entry("log10", Math::log10),
          Map.entry("sin", Math::sin),
          Map.entry("sinh", Math::sinh),
          Map.entry("sqrt", Math::sqrt),
          Map.entry("tan", Math::tan),
          Map.entry("tanh", Math::tanh),
          Map.entry("floor", Math::floor),
          Map.entry("ceil", Math::ceil),
          Map.entry("radians", Math::toRadians),
          Map.entry("degrees", Math::toDegrees),
          Map.entry("float", x -> x),
          Map.entry("int", x -> x - x % 1));
  private static final Map<String, DoubleBinaryOperator> PAIR_FUNCTIONS =
      Map.of("pow", Math::pow, "min", Math::min, "max", Math::max, "atan2", Math::atan2);

  private final Deque<String> tokens = new ArrayDeque<>();
  private final Map<String, String> known;
  private final Place place;
  private int depth;

  private Expression(Map<String, String> known, Place place) {
    this.known = known;
    this.place = place;
  }

  /** Returns the value as a data line would have it. */
  static String evaluate(String text, Map<String, String> known, Place place) {
    if (text.length() > Limits.EXPRESSION) {
      throw place.error(
          "the expression is longer than the limit of " + Limits.EXPRESSION + " characters");
    }
    Expression expression = new Expression(known, place);
    TOKEN
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .takeWhile(token -> !token.equals("#"))
        .forEach(expression.tokens::add);
    String only = expression.tokens.size() == 1 ? expression.tokens.element() : "";
    if (only.length() > 1 && (only.startsWith("'") || only.startsWith("\""))) {
      return only.substring(1, only.length() - 1);
    }
    if (known.containsKey(only)) {
      return known.get(only);
    }
    double value = expression.sum();
    expression.expect("");
    if (!Double.isFinite(value)) {
      throw place.error(Spelling.quoted(text.strip()) + " has no finite value");
    }
    return Numbers.isInteger(value) ? Integer.toString((int) value) : Double.toString(value);
  }

  private double sum() {
    double value = product();
    while (isNext("+") || isNext("-")) {
      value += tokens.remove().equals("+") ? product() : -product();
    }
    return value;
  }

  private double product() {
    double value = signed();
    while (isNext("*") || isNext("/") || isNext("//") || isNext("%")) {
      String operator = tokens.remove();
      double right = signed();
      value =
          switch (operator) {
            case "*" -> value * right;
            case "/" -> value / right;
            case "//" -> Math.floor(value / right);
            default -> value - right * Math.floor(value / right);
          };
    }
    return value;
  }

  private double signed() {
    if (++depth > Limits.NESTING) {
      throw place.error(
          "the expression is nested beyond the limit of " + Limits.NESTING + " levels");
    }
    double value = accept("-") ? -signed() : accept("+") ? signed() : power();
    depth--;
    return value;
  }

  private double power() {
    double base = accept("(") ? closed(sum()) : atom();
    return accept("**") ? Math.pow(base, signed()) : base;
  }

  private double atom() {
    String token = Objects.requireNonNullElse(tokens.poll(), "");
    if (accept("(")) {
      DoubleUnaryOperator function = FUNCTIONS.get(token);
      DoubleBinaryOperator pairFunction = PAIR_FUNCTIONS.get(token);
      if (function != null) {
        return function.applyAsDouble(closed(sum()));
      }
      if (pairFunction == null) {
        throw place.error(
            "the function "
                + Spelling.quoted(token)
                + " is not supported"
                + Spelling.hint(token, FUNCTIONS.keySet()));
      }
      double first = sum();
      expect(",");
      return pairFunction.applyAsDouble(first, closed(sum()));
    }
    double value =
        Numbers.parse(
            known.getOrDefault(token, token.equals("pi") ? Double.toString(Math.PI) : token));
    if (Double.isNaN(value)) {
      throw place.error(
          token.matches("\\w+") && !known.containsKey(token)
              ? "the parameter "
                  + Spelling.quoted(token)
                  + " is not defined"
                  + Spelling.hint(token, known.keySet())
              : "expected a number, but found " + Spelling.quoted(token));
    }
    return value;
  }

  private double closed(double value) {
    expect(")");
    return value;
  }

  private boolean isNext(String token) {
    return token.equals(Objects.requireNonNullElse(tokens.peek(), ""));
  }

  private boolean accept(String token) {
    boolean isThere = isNext(token);
    if (isThere) {
      tokens.poll();
    }
    return isThere;
  }

  private void expect(String token) {
    if (!accept(token)) {
      throw place.error(
          "expected "
              + (token.isEmpty() ? "the end of the expression" : Spelling.quoted(token))
              + ", but found "
              + Spelling.quoted(Objects.requireNonNullElse(tokens.peek(), "")));
    }
  }
}
