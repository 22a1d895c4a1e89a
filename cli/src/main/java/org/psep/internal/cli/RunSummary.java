package org.psep.internal.cli;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psep.internal.measuring.Columns;
import org.psep.internal.messages.Text;
import org.psep.internal.results.CaseColumns;
import org.psep.internal.results.CaseResult;
import org.psep.internal.results.Notice;
import org.psep.internal.results.Results;

/**
 * What ends a run: a table of its cases and its notices, or a digest of both that fits a screen.
 */
final class RunSummary {
  /** A screen of 24 lines, less one for the prompt. */
  private static final int LINES = 23;

  private static final int WIDTH = 100;

  /** A table's header, and the empty line after it. */
  private static final int TABLE_FRAME = 2;

  /** A digest also says what all cases share, and where the other rows are. */
  private static final int DIGEST_FRAME = TABLE_FRAME + 2;

  private static final int MOST_NOTICES = 20;

  /** With up to three lines each, these leave half a digest to its table. */
  private static final int DIGEST_NOTICES = 3;

  /** Of the values that a config's metrics add, a table shows so many. */
  private static final int MOST_ASKED = 2;

  /** These come unasked. */
  private static final List<String> OF_EXIT_LAWS = List.of("shapeArea", "areaRatio");

  private final Results results;
  private final CaseColumns columns;
  private final List<String> metrics;

  RunSummary(Results results) {
    this.results = results;
    columns = CaseColumns.of(results.plan().cases());
    List<String> usual =
        results.plan().cases().stream().allMatch(c -> c.isExact() && c.reference().isEmpty())
            ? List.of(
                "area", results.names().contains("areaRatio") ? "areaRatio" : "conformalRadius")
            : List.of("l1Error", "boundaryError");
    Stream<String> asked =
        results.names().stream()
            .filter(name -> !Columns.METRICS.contains(name) && !OF_EXIT_LAWS.contains(name))
            .limit(MOST_ASKED);
    metrics = Stream.concat(usual.stream(), asked).toList();
  }

  /** Prints the table, tells the notices, and prints the closing lines. */
  void print(List<String> closing, PrintStream out, Consumer<String> remarks) {
    Table table =
        new Table(
            columns.header(
                Stream.concat(metrics.stream(), Stream.of("status")).toArray(String[]::new)));
    List<CaseResult> cases = results.cases();
    results.cases().forEach(result -> table.add(row(result)));
    List<String> notices;
    int room = LINES - closing.size();
    if (cases.size() + TABLE_FRAME <= room) {
      notices = notices(MOST_NOTICES, RunSummary::inFull);
      table.print(out);
    } else {
      notices = notices(DIGEST_NOTICES, RunSummary::inBrief);
      List<Integer> shown = shown(room - DIGEST_FRAME - notices.size());
      table.printDigest(shown, metrics.size() + 1, WIDTH, out);
      out.println(
          "... and " + (cases.size() - shown.size()) + " more, in summary.csv and the report");
    }
    out.println();
    out.flush();
    notices.forEach(remarks);
    closing.forEach(out::println);
  }

  private List<@Nullable Object> row(CaseResult result) {
    String status =
        result.isRejected(results.threshold())
            ? "rejected"
            : result.findings().verification() != null ? "ok, verified" : result.status();
    return columns.row(
        result.spec(),
        Stream.concat(metrics.stream().map(name -> cell(result, name)), Stream.of(status))
            .toArray());
  }

  /** Three digits do for the usual columns, but not for what was asked for. */
  private Object cell(CaseResult result, String name) {
    double value = result.metric(name);
    return metrics.indexOf(name) < 2 || Double.isNaN(value)
        ? (Object) value
        : new Table.Digits(Text.rounded(value, 7));
  }

  /** The failed cases, the rejected ones, and then others spread evenly from first to last. */
  private List<Integer> shown(int rows) {
    List<Integer> failed = new ArrayList<>();
    List<Integer> rejected = new ArrayList<>();
    List<Integer> others = new ArrayList<>();
    for (int i = 0; i < results.cases().size(); i++) {
      CaseResult result = results.cases().get(i);
      (!result.isOk() ? failed : result.isRejected(results.threshold()) ? rejected : others).add(i);
    }
    int left = Math.max(0, rows - failed.size() - rejected.size());
    Stream<Integer> spread =
        IntStream.range(0, left)
            .mapToObj(k -> others.get(k * (others.size() - 1) / Math.max(1, left - 1)));
    return Stream.of(failed.stream(), rejected.stream(), spread)
        .flatMap(indices -> indices)
        .limit(rows)
        .toList();
  }

  private List<String> notices(int most, Function<Notice, List<String>> lines) {
    List<Notice> all = Notice.of(results);
    List<String> text = new ArrayList<>();
    all.stream().limit(most).map(lines).forEach(text::addAll);
    if (all.size() > most) {
      text.add("... and " + Text.count(all.size() - most, "more notice") + ", in the report");
    }
    return text;
  }

  private static List<String> inFull(Notice notice) {
    return List.of(notice.kind() + ": " + notice.message(), "  in " + notice.cases(2));
  }

  /** At most two lines of the message, and one for its cases. */
  private static List<String> inBrief(Notice notice) {
    String text = (notice.kind() + ": " + notice.message()).replace('\n', ' ');
    String cases = Table.shortened("  in " + notice.cases(1), WIDTH);
    if (text.length() <= WIDTH) {
      return List.of(text, cases);
    }
    int cut = text.lastIndexOf(' ', WIDTH);
    String rest = " " + text.substring(cut);
    return List.of(
        text.substring(0, cut),
        rest.length() > WIDTH ? rest.substring(0, WIDTH - 3) + "..." : rest,
        cases);
  }
}
