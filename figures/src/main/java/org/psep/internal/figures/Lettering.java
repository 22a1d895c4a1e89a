package org.psep.internal.figures;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A line of text as outlines, so that a PNG or PDF needs no font. */
final class Lettering {
  /** The font size of the outlines, at which whole numbers are precise enough for them. */
  static final double EM = 2048;

  /** A run's figures repeat a few hundred texts. More than this many are forgotten. */
  private static final int MOST_KEPT = 4096;

  private static final Map<String, Lettering> KEPT = new ConcurrentHashMap<>();

  private final java.awt.Shape outline;
  private final double advance;

  /** Orders and joins the letters. As in SVG, the line as a whole runs from left to right. */
  private Lettering(String text) {
    TextLayout layout =
        new TextLayout(
            text,
            Map.of(
                TextAttribute.FONT,
                new Font(Font.SANS_SERIF, Font.PLAIN, (int) EM),
                TextAttribute.RUN_DIRECTION,
                TextAttribute.RUN_DIRECTION_LTR),
            new FontRenderContext(null, true, true));
    outline = layout.getOutline(null);
    advance = layout.getAdvance();
  }

  /** Throws whatever the JDK throws if it has no fonts, or no library to read them with. */
  static Lettering of(String text) {
    if (KEPT.size() > MOST_KEPT) {
      KEPT.clear();
    }
    return KEPT.computeIfAbsent(text, Lettering::new);
  }

  java.awt.Shape outline() {
    return outline;
  }

  /** The map that takes the outline to a label's place in the scene. */
  AffineTransform place(Scene.Label label) {
    AffineTransform place = AffineTransform.getTranslateInstance(label.x(), label.y());
    place.quadrantRotate(label.upwards() ? -1 : 0);
    place.scale(label.size() / EM, label.size() / EM);
    place.translate(-label.anchor() * advance, 0);
    return place;
  }
}
