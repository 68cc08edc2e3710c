package io.github.chorba.generator.search;

import io.github.chorba.generator.Generator;
import io.github.chorba.generator.ZeroPolynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the zero polynomial whose terms, all but the farthest, lie closest together. */
public final class DensestSearch {
  private DensestSearch() {}

  /** Widens the cluster until the XOR of its residues is the residue of one far distance. */
  public static Optional<ZeroPolynomial> find(Generator generator, int terms, int maxDegree) {
    Residues.requirePossible(generator, terms);
    if (terms == 2) {
      return LowestDegreeSearch.find(generator, terms, 1, maxDegree);
    }
    long[] residues = Residues.byDistance(generator, maxDegree);
    SubsetTable far = new SubsetTable(1);
    Subsets.forEach(residues, 1, maxDegree + 1, new int[1], 1, 0, far::add);

    int[] cluster = new int[terms - 2];
    List<ZeroPolynomial> found = new ArrayList<>();
    Subsets.Visitor lookUp =
        (near, sum) ->
            far.forEachWithSum(
                sum,
                degree -> {
                  if (degree[0] > near[near.length - 1]) {
                    int[] distances = Arrays.copyOf(near, near.length + 1);
                    distances[near.length] = degree[0];
                    found.add(ZeroPolynomial.of(distances));
                  }
                });
    double clustersTried = 1;
    for (int span = cluster.length; span < maxDegree && found.isEmpty(); span++) {
      cluster[cluster.length - 1] = span;
      Subsets.forEach(residues, 1, span, cluster, cluster.length - 1, 1 ^ residues[span], lookUp);
      clustersTried *= (span + 1.0) / (span + 1 - cluster.length);
      if (found.isEmpty() && clustersTried > 1e10) {
        throw new IllegalArgumentException(
            "none has a cluster within " + span + ", and going on would take hours");
      }
    }
    return found.stream().min(Comparator.comparingInt(ZeroPolynomial::degree));
  }
}
