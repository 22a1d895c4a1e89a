package org.psep.internal.formula;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Tells whether a formula may have been meant otherwise than it is read, and how it is read. */
final class Reading {
  private Reading() {}

  /**
   * Whether a product without a sign follows an exponent or a divisor, or a caret seems lost.
   *
   * @param words the formula's numbers, names and signs, as typed
   */
  static boolean isDoubtful(List<String> words) {
    // At each depth of parentheses, where the last operator between two values stands.
    Deque<Integer> outer = new ArrayDeque<>();
    int operator = -1;
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      String previous = i == 0 ? "(" : words.get(i - 1);
      boolean afterValue =
          previous.equals(")") || (isWord(previous) && !Parser.isFunction(previous));
      String sign = operator < 0 ? "" : words.get(operator);
      if (afterValue && (isWord(word) || word.equals("("))) {
        // x^2(1 - x) and x^2 exp(-x) are read as they are meant; e^2(x - 1) may not be.
        boolean plainPower =
            sign.equals("^")
                && words.get(operator - 1).matches("[xu)]")
                && (word.equals("(") || Parser.isFunction(word));
        boolean closedExponent = sign.equals("^") && previous.equals(")");
        if (isNumber(word)
            || sign.equals("/")
            || (sign.equals("^") && !plainPower && !closedExponent)
            || (previous.equals("e") && word.equals("(") && !sign.equals("^"))) {
          return true;
        }
        operator = -1;
      } else if (afterValue && word.matches("[-+*/^,<>]=?")) {
        boolean root = word.equals("/") && sign.equals("^") && previous.equals("1");
        boolean lostCaret =
            word.equals("-")
                && previous.equals("e")
                && i + 1 < words.size()
                && words.get(i + 1).matches("[xu]");
        if (root || lostCaret) {
          return true;
        }
        operator = i;
      }
      if (word.equals("(")) {
        outer.push(operator);
        operator = -1;
      } else if (word.equals(")")) {
        operator = outer.pop();
      }
    }
    return false;
  }

  private static boolean isNumber(String word) {
    return Character.isDigit(word.charAt(0)) || word.charAt(0) == '.';
  }

  private static boolean isWord(String word) {
    return isNumber(word) || Character.isLetter(word.charAt(0));
  }

  /** The formula with parentheses around every operation that is part of another. */
  static String of(List<Formula.Step> steps) {
    record Part(String text, boolean compound) {
      String enclosed() {
        return compound ? "(" + text + ")" : text;
      }
    }
    Deque<Part> parts = new ArrayDeque<>();
    for (Formula.Step step : steps) {
      String name = step.name();
      if (step.op().operands() == 0) {
        parts.push(new Part(name, false));
        continue;
      }
      Part last = parts.pop();
      if (Parser.isFunction(name)) {
        String first = step.op().operands() == 2 ? parts.pop().text + ", " : "";
        parts.push(new Part(name + "(" + first + last.text + ")", false));
      } else {
        String first = step.op().operands() == 2 ? parts.pop().enclosed() : "";
        parts.push(new Part(first + name + last.enclosed(), true));
      }
    }
    return parts.pop().text;
  }
}
