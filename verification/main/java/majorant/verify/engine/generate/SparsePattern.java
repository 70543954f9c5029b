package majorant.verify.engine.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Where a small Q that is sparse, but not diagonal, has its entries off the diagonal. */
public enum SparsePattern {
  /** The first row and column, which fill all the rest in a factorisation. */
  FIRST_ARROW,
  LAST_ARROW,
  /** The two far corners alone. */
  CORNERS,
  /** The first diagonal beside the main one, and the corners. */
  RING,
  /** The second diagonal beside the main one, so that the first is empty. */
  SECOND_DIAGONAL,
  /** Dense blocks of two or three variables, which are not neighbours. */
  PERMUTED_BLOCKS;

  /** Returns the pairs of variables that Q couples, for n ≥ 2. */
  public List<int[]> pairs(int n, Random random) {
    List<Integer> blocks =
        new ArrayList<>(IntStream.range(0, n).mapToObj(j -> j % Math.max(1, n / 2)).toList());
    Collections.shuffle(blocks, random);
    List<int[]> pairs = new ArrayList<>();
    for (int j = 1; j < n; j++) {
      for (int i = 0; i < j; i++) {
        boolean coupled =
            switch (this) {
              case FIRST_ARROW -> i == 0;
              case LAST_ARROW -> j == n - 1;
              case CORNERS -> j - i == n - 1;
              case RING -> j - i == 1 || j - i == n - 1;
              case SECOND_DIAGONAL -> j - i == 2;
              case PERMUTED_BLOCKS -> blocks.get(i).equals(blocks.get(j));
            };
        if (coupled) {
          pairs.add(new int[] {i, j});
        }
      }
    }
    return pairs;
  }
}
