package org.psep.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds where a closed boundary meets itself, halving its chords wherever they leave a doubt. */
final class Contacts {
  /** The arms of a cusp are followed until their gap is so many roundings. */
  private static final double CLOSED = 1000;

  /** Nearly straight arms that leave a joint at a wider angle, in radians, do not meet again. */
  private static final double APART = 0.5;

  private final double rounding;

  /** Two chords that meet, and where. */
  record Contact(Chord first, Chord second, Point point) {}

  private Contacts(double rounding) {
    this.rounding = rounding;
  }

  /** The first place where the boundary comes within {@code rounding} of itself. */
  static Optional<Contact> first(List<Chord> chords, double rounding) {
    Contacts search = new Contacts(rounding);
    int count = chords.size();
    STRtree tree = new STRtree();
    IntStream.range(0, count).forEach(i -> tree.insert(search.box(chords.get(i)), i));
    for (int i = 0; i < count; i++) {
      Chord chord = chords.get(i);
      Optional<Contact> contact = search.atJoint(chord, chords.get((i + 1) % count), true);
      List<?> near = tree.query(search.box(chord));
      for (int j : near.stream().mapToInt(Integer.class::cast).sorted().toArray()) {
        if (contact.isEmpty() && j > i + 1 && j - i < count - 1) {
          contact = search.between(chord, chords.get(j));
        }
      }
      if (contact.isPresent()) {
        return contact;
      }
    }
    return Optional.empty();
  }

  private Envelope box(Chord chord) {
    Envelope box = new Envelope(chord.a().x(), chord.b().x(), chord.a().y(), chord.b().y());
    box.expandBy(chord.sag() + rounding);
    return box;
  }

  private Optional<Contact> between(Chord p, Chord q) {
    if (p.segment().distance(q.segment()) > p.sag() + q.sag() + rounding) {
      return Optional.empty();
    }
    if (isFlat(p) && isFlat(q)) {
      Coordinate at = p.segment().closestPoints(q.segment())[0];
      return Optional.of(new Contact(p, q, new Point(at.x, at.y)));
    }
    return isFlat(q) || (!isFlat(p) && p.sag() > q.sag())
        ? between(p.half(0), q).or(() -> between(p.half(1), q))
        : between(p, q.half(0)).or(() -> between(p, q.half(1)));
  }

  private boolean isFlat(Chord chord) {
    return chord.sag() <= rounding || chord.to() - chord.from() <= Math.ulp(1.0);
  }

  /** Where a chord meets the one that follows it, other than at their joint. */
  private Optional<Contact> atJoint(Chord in, Chord out, boolean whole) {
    double bx = in.a().x() - in.b().x();
    double by = in.a().y() - in.b().y();
    double ax = out.b().x() - out.a().x();
    double ay = out.b().y() - out.a().y();
    if (Math.abs(Math.atan2(ax * by - ay * bx, ax * bx + ay * by)) > APART) {
      return Optional.empty();
    }
    boolean inIsShorter = in.length() < out.length();
    Point end = inIsShorter ? in.a() : out.b();
    double gap = (inIsShorter ? out : in).distance(end);
    if (whole && gap <= rounding) {
      return Optional.of(new Contact(in, out, end));
    }
    if (gap <= CLOSED * rounding || (isFlat(in) && isFlat(out))) {
      return Optional.empty();
    }
    return inIsShorter
        ? between(in, out.half(1)).or(() -> atJoint(in, out.half(0), false))
        : between(in.half(0), out).or(() -> atJoint(in.half(1), out, false));
  }
}
