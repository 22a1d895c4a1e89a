package org.psep.internal.messages;

import java.util.function.Function;

/** A refused boundary, whose places can be named in the terms of whoever gave it. */
public final class BadBoundary extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final transient Function<Places, String> wording;

  /** Names the place at t on an arc, which is counted from 0 in the order given. */
  @FunctionalInterface
  public interface Places {
    String name(int arc, double t);
  }

  public BadBoundary(Function<Places, String> wording) {
    this(wording, (arc, t) -> "t = " + Text.brief(t) + " of arc " + (arc + 1));
  }

  private BadBoundary(Function<Places, String> wording, Places places) {
    super(wording.apply(places));
    this.wording = wording;
  }

  /** The same fault with other names for its places. */
  public BadBoundary named(Places places) {
    return new BadBoundary(wording, places);
  }

  /** The same fault of a polygon, given the names of its vertices. */
  public BadBoundary ofPolygon(int count, Function<Integer, String> vertex) {
    return named(
        (side, t) ->
            t == 0 || t == 1
                ? vertex.apply((side + (int) t) % count)
                : "the side from "
                    + vertex.apply(side)
                    + " to "
                    + vertex.apply((side + 1) % count));
  }
}
