package org.psep.internal.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.objecthunter.exp4j.function.Function;
import net.objecthunter.exp4j.operator.Operator;
import net.objecthunter.exp4j.shuntingyard.ShuntingYard;
import net.objecthunter.exp4j.tokenizer.FunctionToken;
import net.objecthunter.exp4j.tokenizer.NumberToken;
import net.objecthunter.exp4j.tokenizer.OperatorToken;
import net.objecthunter.exp4j.tokenizer.Token;
import net.objecthunter.exp4j.tokenizer.VariableToken;
import org.psep.internal.messages.Text;

/** Checks a formula's text, and has exp4j put it in postfix order. */
final class Parser {
  private static final int MAX_LENGTH = 10_000;
  private static final int MAX_DEPTH = 100;
  private static final Map<String, Wide> CONSTANTS =
      Map.of("pi", Wide.PI, "π", Wide.PI, "e", Elementary.exp(Wide.ONE));
  private static final Map<String, Formula.Op> BINARY =
      Map.ofEntries(
          Map.entry("+", Formula.Op.ADD),
          Map.entry("-", Formula.Op.SUBTRACT),
          Map.entry("*", Formula.Op.MULTIPLY),
          Map.entry("/", Formula.Op.DIVIDE),
          Map.entry("^", Formula.Op.POWER),
          Map.entry("pow", Formula.Op.POWER),
          Map.entry("min", Formula.Op.MIN),
          Map.entry("max", Formula.Op.MAX),
          Map.entry("<", Formula.Op.LESS),
          Map.entry("<=", Formula.Op.AT_MOST),
          Map.entry(">", Formula.Op.GREATER),
          Map.entry(">=", Formula.Op.AT_LEAST));
  static final Pattern WORD =
      Pattern.compile(
          "(?<number>(\\d+\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?)|(?<name>\\p{L}[\\p{L}\\d_]*+)|\\*\\*|\\.[*/^]|[<>]=|\\S");

  private Parser() {}

  /** The steps, and whether the text may have been meant otherwise. */
  record Parsed(List<Formula.Step> steps, boolean doubtful) {}

  /**
   * Parses a formula whose variable may be empty, for none. Other {@code names} are checked, but
   * count as 0.
   */
  static Parsed parse(String text, String variable, Set<String> names) {
    if (text.length() > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "the formula is longer than the limit of 10,000 characters");
    }
    List<String> words = new ArrayList<>();
    String clean =
        checked(
            text.replace('−', '-').replace('–', '-').replace('×', '*').replace('·', '*'),
            variable,
            names,
            words);
    Map<String, Function> functions = new HashMap<>();
    Functions.ALL.keySet().forEach(name -> functions.put(name, function(name, 1)));
    Stream.of("min", "max", "pow").forEach(name -> functions.put(name, function(name, 2)));
    Map<String, Operator> comparisons =
        Stream.of("<", "<=", ">", ">=")
            .collect(Collectors.toMap(symbol -> symbol, Parser::comparison));
    Token[] tokens;
    try {
      tokens =
          ShuntingYard.convertToRPN(
              clean,
              functions,
              comparisons,
              Stream.of(Set.of(variable), names, CONSTANTS.keySet())
                  .flatMap(Set::stream)
                  .collect(Collectors.toSet()),
              true);
    } catch (RuntimeException e) {
      throw new IllegalArgumentException(
          "the formula " + Text.quote(text) + " cannot be read. Check its operators and commas", e);
    }
    return new Parsed(steps(tokens, variable, text), Reading.isDoubtful(words));
  }

  /**
   * The text in exp4j's spelling. That library would read the unknown name "ex" as e·x, and tells
   * no position for most faults, so words and brackets are checked here, and listed in {@code
   * words}.
   */
  private static String checked(
      String text, String variable, Set<String> names, List<String> words) {
    StringBuilder clean = new StringBuilder();
    Deque<int[]> open = new ArrayDeque<>();
    String previous = "(";
    int comparisons = 0;
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      String token =
          word.group().equals("**")
              ? "^"
              : word.group().matches("\\.[*/^]") ? word.group().substring(1) : word.group();
      String at = " at character " + (word.start() + 1);
      boolean afterFunction = isFunction(previous);
      boolean wantsValue = afterFunction || previous.matches("[-+*/^(,<>]=?");
      if (word.group("name") != null
          && !token.equals(variable)
          && !names.contains(token)
          && !CONSTANTS.containsKey(token)
          && !isFunction(token)) {
        throw unknown(token, at, variable, names);
      }
      if (afterFunction && !token.equals("(")) {
        throw new IllegalArgumentException(
            "the function "
                + previous
                + " needs its argument in parentheses"
                + at
                + ". Write "
                + previous
                + "(...)");
      }
      boolean known =
          word.group("name") != null
              || word.group("number") != null
              || token.matches("[-+*/^(),]|[<>]=?");
      if (!known
          || (wantsValue && token.matches("[*/^),<>]=?"))
          || (!wantsValue && word.group("number") != null && !previous.equals(")"))) {
        throw new IllegalArgumentException("unexpected " + Text.quote(token) + at + hint(token));
      }
      if (token.equals("(")) {
        // The position, the commas still wanted, and the comparisons of the enclosing level.
        open.push(
            new int[] {
              word.start(), BINARY.containsKey(previous) && afterFunction ? 1 : 0, comparisons
            });
        if (open.size() > MAX_DEPTH) {
          throw new IllegalArgumentException(
              "the formula is nested deeper than the limit of 100 levels");
        }
      } else if (token.equals(",") && (open.isEmpty() || open.element()[1]-- <= 0)) {
        throw new IllegalArgumentException(
            "unexpected comma"
                + at
                + ". Write decimals with a point; min, max and pow take two arguments");
      } else if (token.equals(")") && (open.isEmpty() || open.element()[1] > 0)) {
        throw new IllegalArgumentException(
            (open.isEmpty() ? "no bracket is open" : "a second argument is missing") + at);
      } else if (token.matches("[<>]=?") && comparisons++ > 0) {
        throw new IllegalArgumentException(
            "comparisons do not chain" + at + ". Write (0 < x) * (x < 1)");
      }
      comparisons = token.equals(")") ? open.pop()[2] : token.matches("[(,]") ? 0 : comparisons;
      clean
          .append(
              !wantsValue
                      && (token.equals("(")
                          || word.group("name") != null
                          || word.group("number") != null)
                  ? "* "
                  : "")
          .append(token)
          .append(' ');
      previous = token;
      words.add(token);
    }
    if (!open.isEmpty()) {
      throw new IllegalArgumentException(
          "the bracket at character " + (open.element()[0] + 1) + " is not closed");
    }
    return clean.toString().strip();
  }

  private static String hint(String sign) {
    return sign.equals("|")
        ? ". Write abs(...)"
        : "[]{}".contains(sign) ? ". Group with parentheses" : "";
  }

  static boolean isFunction(String name) {
    return Functions.ALL.containsKey(name) || name.matches("min|max|pow");
  }

  private static IllegalArgumentException unknown(
      String name, String at, String variable, Set<String> names) {
    String hint =
        name.length() > 1
            ? Text.suggest(
                name, Stream.concat(names.stream(), Functions.ALL.keySet().stream()).toList())
            : "";
    return new IllegalArgumentException(
        "unknown name "
            + Text.quote(name)
            + at
            + "."
            + hint
            + (names.isEmpty() ? "" : " The parameters here are " + String.join(", ", names) + ".")
            + (variable.isEmpty() ? "" : " The variable is " + variable)
            + (hint.isEmpty()
                ? (variable.isEmpty() ? " The" : ", the")
                    + " constants are pi and e, and the functions are "
                    + String.join(", ", Functions.ALL.keySet())
                    + ", min, max and pow."
                : variable.isEmpty() ? "" : "."));
  }

  private static List<Formula.Step> steps(Token[] tokens, String variable, String text) {
    List<Formula.Step> steps = new ArrayList<>();
    int depth = 0;
    for (Token token : tokens) {
      if (token instanceof NumberToken number) {
        steps.add(
            new Formula.Step(
                Formula.Op.NUMBER,
                Text.exact(number.getValue()),
                Wide.of(number.getValue()),
                null));
      } else if (token instanceof VariableToken name) {
        steps.add(
            new Formula.Step(
                name.getName().equals(variable) ? Formula.Op.VARIABLE : Formula.Op.NUMBER,
                name.getName(),
                CONSTANTS.getOrDefault(name.getName(), Wide.ZERO),
                null));
      } else if (token instanceof OperatorToken sign && sign.getOperator().getNumOperands() == 1) {
        String symbol = sign.getOperator().getSymbol();
        steps.add(
            new Formula.Step(
                Formula.Op.FUNCTION,
                symbol,
                Wide.ZERO,
                symbol.equals("-") ? Functions.MINUS : Functions.PLUS));
      } else {
        String name =
            token instanceof OperatorToken operator
                ? operator.getOperator().getSymbol()
                : ((FunctionToken) token).getFunction().getName();
        steps.add(
            new Formula.Step(
                BINARY.getOrDefault(name, Formula.Op.FUNCTION),
                name,
                Wide.ZERO,
                Functions.ALL.get(name)));
      }
      depth += 1 - steps.get(steps.size() - 1).op().operands();
      if (depth < 1) {
        break;
      }
    }
    if (depth != 1) {
      throw new IllegalArgumentException(
          "the formula " + Text.quote(text) + " is incomplete: an operator lacks a value");
    }
    return steps;
  }

  private static Function function(String name, int arguments) {
    return new Function(name, arguments) {
      @Override
      public double apply(double... values) {
        throw new UnsupportedOperationException("Formula evaluates the steps itself");
      }
    };
  }

  private static Operator comparison(String symbol) {
    return new Operator(symbol, 2, true, Operator.PRECEDENCE_ADDITION - 1) {
      @Override
      public double apply(double... values) {
        throw new UnsupportedOperationException("Formula evaluates the steps itself");
      }
    };
  }
}
