package org.psep.figures;

/** The formats of a figure. PNG and PDF need fonts on the machine that draws them. */
public enum FileFormat {
  /** Vector graphics in UTF-8, with the text as text. */
  SVG,
  /** Pixels, with their resolution recorded. */
  PNG,
  /** Vector graphics on one page of the figure's size, with the text as outlines. */
  PDF
}
