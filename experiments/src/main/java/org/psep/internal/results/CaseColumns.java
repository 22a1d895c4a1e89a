package org.psep.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psep.internal.config.Case;
import org.psep.internal.messages.Text;

/** The columns that tell cases apart in a table for people: the axes, then the parameters. */
public record CaseColumns(List<String> parameters) {
  public static CaseColumns of(List<Case> cases) {
    return new CaseColumns(Case.parameterNames(cases));
  }

  public List<String> header(String... more) {
    return Case.columns(Stream.concat(parameters.stream(), Stream.of(more)).toArray(String[]::new));
  }

  /** A parameter is text here, so that it keeps its digits where a measured number is rounded. */
  public List<@Nullable Object> row(Case spec, @Nullable Object... more) {
    List<@Nullable Object> cells = new ArrayList<>(spec.row());
    for (String name : parameters) {
      Object value = spec.parameters().get(name);
      cells.add(value instanceof Double x ? Text.brief(x) : value);
    }
    cells.addAll(Arrays.asList(more));
    return cells;
  }
}
