package org.psep.internal.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.psep.model.Point;

/** The elements of a mesh, bent to its walls, and what they miss of those walls. */
final class Elements {
  private static final double[] STRAIGHT = {};

  final Space space;
  final Element[] all;
  final List<Wall> walls = new ArrayList<>();

  /** The triangles that are bent to a wall. */
  final BitSet bent = new BitSet();

  /** An edge of the mesh on a wall that is curved, or in doubt. */
  record Wall(int edge, Profile.Misfit misfit, double doubt) {}

  /**
   * Makes the elements.
   *
   * @param profiles those of the mesh before, to be used again; left holding this mesh's
   */
  Elements(Mesh mesh, Space space, Map<Stretch, Profile> profiles) {
    this.space = space;
    Map<Stretch, Profile> before = new HashMap<>(profiles);
    profiles.clear();
    all = new Element[mesh.size()];
    BitSet tips = Corners.loneTips(mesh);
    for (int t = 0; t < all.length; t++) {
      double[][] bends = {STRAIGHT, STRAIGHT, STRAIGHT};
      Map<Integer, Profile> own = new HashMap<>();
      for (int e = 3 * t; e < 3 * t + 3; e++) {
        if (mesh.twin(e) < 0 && mesh.stretch(e).isWall()) {
          Stretch stretch = mesh.stretch(e);
          Profile profile = before.computeIfAbsent(stretch, Profile::new);
          profiles.put(stretch, profile);
          bends[e % 3] = stretch.side().isStraight() ? STRAIGHT : profile.fit(mesh.degree(t));
          if (!stretch.side().isStraight() || profile.doubt() > 0) {
            own.put(e, profile);
          }
        }
      }
      Point[] corners = {mesh.start(3 * t), mesh.end(3 * t), mesh.apex(3 * t)};
      int tip =
          IntStream.range(3 * t, 3 * t + 3)
              .filter(e -> tips.get(mesh.from(e)))
              .findAny()
              .orElse(-1);
      all[t] =
          tip < 0
              ? new Element(corners, space.functions[t], bends)
              : Element.atTip(corners, space.functions[t], tip % 3);
      bent.set(t, tip < 0 && all[t].isCurved());
      if (!bent.get(t)) {
        Arrays.fill(bends, STRAIGHT);
      }
      own.forEach(
          (e, profile) -> walls.add(new Wall(e, profile.misfit(bends[e % 3]), profile.doubt())));
    }
  }
}
