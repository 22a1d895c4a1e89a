package org.psep.internal.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.psep.internal.brownian.Verification;
import org.psep.internal.messages.Text;

/** A failure, rejection or warning, once for all the cases that have it. */
public record Notice(String kind, String message, List<String> ids) {
  /** The notices of a run, the worst kinds first. */
  public static List<Notice> of(Results results) {
    Map<List<String>, List<String>> found = new LinkedHashMap<>();
    BiConsumer<CaseResult, List<String>> add =
        (result, notice) ->
            found.computeIfAbsent(notice, key -> new ArrayList<>()).add(result.spec().id());
    results
        .failed()
        .forEach(
            result ->
                add.accept(result, List.of("failed", String.valueOf(result.findings().error()))));
    for (CaseResult result : results.rejected()) {
      rejections(Objects.requireNonNull(result.findings().verification()), results.threshold())
          .forEach(message -> add.accept(result, List.of("rejected", message)));
    }
    results
        .cases()
        .forEach(
            result ->
                result
                    .findings()
                    .warnings()
                    .forEach(warning -> add.accept(result, List.of("warning", warning))));
    return found.entrySet().stream()
        .map(entry -> new Notice(entry.getKey().get(0), entry.getKey().get(1), entry.getValue()))
        .toList();
  }

  private static List<String> rejections(Verification check, double threshold) {
    List<String> messages = new ArrayList<>();
    String level = " (threshold " + Text.rounded(threshold, 2) + ")";
    if (!check.passesItself(threshold)) {
      messages.add(
          "Brownian motion does not leave this domain as it should: " + check.describe() + level);
    }
    Verification shape = check.shape();
    if (shape != null && !shape.passes(threshold)) {
      messages.add(
          "Brownian motion does not leave the shape as its computed exit law says: "
              + shape.describe()
              + level);
    }
    return messages;
  }

  /** The first few of its cases. */
  public String cases(int most) {
    return String.join(", ", ids.subList(0, Math.min(most, ids.size())))
        + (ids.size() > most ? " and " + (ids.size() - most) + " more" : "");
  }
}
