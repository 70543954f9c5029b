package majorant.verify.proof.search.lifting;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WholeRowTest {
  /** The largest digits and entries of one sign come nearest to overflowing a long. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3, 4, 200})
  void aCarryIsExactOnBothSidesOfALong(int length) {
    int[] columns = IntStream.range(0, length).toArray();
    int[] digits = IntStream.range(0, length).map(j -> ModularFactor.PRIME - 1 - j).toArray();
    for (int bits = 1; bits < 70; bits++) {
      BigInteger entry = BigInteger.ONE.subtract(BigInteger.ONE.shiftLeft(bits));
      BigInteger product =
          entry.multiply(BigInteger.valueOf(Arrays.stream(digits).asLongStream().sum()));
      WholeRow row =
          new WholeRow(columns, Collections.nCopies(length, entry).toArray(BigInteger[]::new));
      for (int power : new int[] {0, 31, 32, 33, 80}) {
        BigInteger residual =
            product.mod(PAdicDigits.PRIME).add(PAdicDigits.PRIME.shiftLeft(power));

        assertThat(row.carry(residual, digits).multiply(PAdicDigits.PRIME))
            .as("%s bits, 2^%s", bits, power)
            .isEqualTo(residual.subtract(product));
      }
    }
  }
}
