package org.psep.internal.figures;

import java.util.Comparator;
import java.util.List;

/** Boundaries over one another, coloured by a swept value, in one frame or several. */
public final class OverlayFigure {
  /** With more slits in a frame, their lines would hide the shapes that their tips trace. */
  private static final int MOST_SLITS = 40;

  /** The line through the tips is no part of the boundary, so it is dashed. */
  private static final double DASH = 1.5;

  private final SweptAxis axis;
  private final List<Frame> frames;
  private final boolean wholeSlits;

  /** A domain, and the swept value that gave it. */
  public record Member(Object value, Sketch sketch) {}

  /** The domains that share a frame. The caption shows only if there are several frames. */
  public record Frame(String caption, List<Member> members) {}

  /** The axis is that of the whole sweep, of which the frames may hold only some values. */
  public OverlayFigure(SweptAxis axis, List<Frame> frames) {
    this.axis = axis;
    this.frames = frames;
    wholeSlits = frames.stream().allMatch(frame -> slits(frame) <= MOST_SLITS);
  }

  private static int slits(Frame frame) {
    return frame.members.stream().mapToInt(m -> m.sketch.domain().slits().size()).sum();
  }

  /** Draws it, with some remarks in its legend. */
  public Scene draw(List<String> title, List<String> remarks, FigureOptions options) {
    DomainFigures domains = new DomainFigures(options);
    List<Sketch> sketches =
        frames.stream().flatMap(frame -> frame.members.stream()).map(Member::sketch).toList();
    Window window = domains.common(sketches.stream().map(Sketch::window).toList());
    Legend legend = new Legend().colors(axis).ring("start");
    if (frames.stream().anyMatch(frame -> slits(frame) > 0)) {
      if (wholeSlits) {
        legend.ending("slit and tip", List.of(Scene.GREY), 0.5, 1);
      } else {
        legend.line(
            "through the tips of slits, which are not drawn",
            new Scene.Pen(Scene.GREY, 0.6, DASH),
            0);
      }
    }
    if (sketches.stream().anyMatch(sketch -> !sketch.domain().spans(window))) {
      legend.remark("a line that stops short is not computed further");
    }
    remarks.forEach(legend::remark);
    return frames.size() == 1
        ? domains.single(window, title, scale -> legend, plot -> draw(plot, frames.get(0)))
        : domains.frames(
            window,
            frames.stream().map(Frame::caption).toList(),
            title,
            scale -> legend,
            (plot, i) -> draw(plot, frames.get(i)));
  }

  private void draw(Plot plot, Frame frame) {
    List<Member> members =
        frame.members.stream()
            .sorted(Comparator.comparingDouble(m -> axis.place(m.value)))
            .toList();
    // Lines thin out as they grow in number, so that neighbours stay apart.
    double width = Math.max(0.5, Math.min(1, 10.0 / members.size()));
    for (Member member : members) {
      Shape shape = member.sketch.domain();
      int color = axis.color(member.value);
      if (wholeSlits) {
        plot.lines(shape.slits(), new Scene.Pen(color, width / 2, 0));
      } else {
        plot.lines(shape.tips(), new Scene.Pen(color, 0.6 * width, DASH));
      }
      plot.lines(shape.sides(), new Scene.Pen(color, width, 0));
      shape.tips().stream()
          .filter(tips -> tips.length / 2 <= MOST_SLITS)
          .forEach(tips -> plot.dots(tips, 0.3 + 0.8 * width, color));
    }
    for (Member member : members) {
      double[] start = {member.sketch.start().x(), member.sketch.start().y()};
      boolean shared =
          members.stream()
              .allMatch(
                  m ->
                      m.sketch.start().distanceTo(member.sketch.start()) < 1e-3 * m.sketch.width());
      plot.dots(start, 2.2, shared ? Scene.INK : axis.color(member.value));
      plot.dots(start, 1.2, Scene.WHITE);
    }
  }
}
