package org.psep.internal.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.psep.internal.results.CaseResult;
import org.psep.internal.results.Results;

/**
 * The pictures of a report. Their number is capped, so that the file can still be mailed.
 *
 * @param omissions sentences on the figures that were not drawn
 * @param convergence the figures of errors, and of other values, against n
 * @param cases by id, the domain and then any Brownian figures
 */
public record Gallery(
    List<Study> studies,
    List<String> omissions,
    List<Picture> panels,
    List<Picture> convergence,
    Map<String, List<Picture>> cases,
    List<Picture> fields) {
  public static final Gallery EMPTY =
      new Gallery(List.of(), List.of(), List.of(), List.of(), Map.of(), List.of());
  public static final int MOST_SWEEPS = 100;
  public static final int MOST_BROWNIAN = 100;
  public static final int MOST_FIELDS = 24;
  static final int MOST_CASES = 2000;

  /** The figures against one swept value: the overlaid boundaries, and then the metrics. */
  public record Study(String heading, List<Picture> pictures) {}

  /** The cases that get a picture: rejected ones first, since a reader will look for those. */
  public static List<CaseResult> shown(Results results) {
    return results.cases().stream()
        .filter(CaseResult::isOk)
        .sorted(Comparator.comparing(result -> !result.isRejected(results.threshold())))
        .limit(MOST_CASES)
        .toList();
  }
}
