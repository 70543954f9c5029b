package majorant.sparse;

import edu.emory.mathcs.csparsej.tdouble.Dcs_common.Dcs;
import edu.emory.mathcs.csparsej.tdouble.Dcs_counts;
import edu.emory.mathcs.csparsej.tdouble.Dcs_etree;
import edu.emory.mathcs.csparsej.tdouble.Dcs_pinv;
import edu.emory.mathcs.csparsej.tdouble.Dcs_post;
import edu.emory.mathcs.csparsej.tdouble.Dcs_symperm;
import majorant.internal.TimeLimit;
import majorant.internal.Vectors;

/**
 * What one order of pivots would cost, found without any arithmetic.
 *
 * @param order the node of each pivot, in a postorder of the elimination tree
 * @param parent each pivot's parent in that tree, or −1
 * @param count the entries of each column of L, its diagonal included
 */
record EliminationTree(int[] order, int[] parent, int[] count) {

  static EliminationTree of(Graph graph, int[] order) {
    int n = order.length;
    if (n == 0) {
      return new EliminationTree(order, order, order);
    }
    TimeLimit.check(Graph.ORDERING);
    Dcs upper = Dcs_symperm.cs_symperm(graph.pattern(), Dcs_pinv.cs_pinv(order, n), false);
    int[] parent = Dcs_etree.cs_etree(upper, false);
    int[] post = Dcs_post.cs_post(parent, n);
    int[] count = Dcs_counts.cs_counts(upper, parent, post, false);
    int[] place = Dcs_pinv.cs_pinv(post, n);
    EliminationTree result = new EliminationTree(new int[n], new int[n], new int[n]);
    for (int k = 0; k < n; k++) {
      result.order[k] = order[post[k]];
      result.parent[k] = parent[post[k]] < 0 ? -1 : place[parent[post[k]]];
      result.count[k] = count[post[k]];
    }
    return result;
  }

  /** Returns the floating-point operations of one factorisation. */
  double work() {
    return Vectors.sum(count.length, k -> (double) count[k] * count[k]);
  }
}
