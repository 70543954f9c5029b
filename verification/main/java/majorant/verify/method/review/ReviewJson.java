package majorant.verify.method.review;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import majorant.io.internal.json.Json;
import majorant.verify.method.review.accuracy.AccuracyReview;
import majorant.verify.method.review.accuracy.AccuracyReview.Cure;
import majorant.verify.method.review.accuracy.AccuracyReview.Fragility;
import majorant.verify.method.review.claim.ClaimReview;
import majorant.verify.method.review.claim.Sides;
import majorant.verify.method.review.reading.SheetPoint;
import majorant.verify.method.review.sheet.Sheet;

/** A {@link Review} as {@code review --json} prints it. */
public final class ReviewJson {
  private ReviewJson() {}

  public static ObjectNode of(Review review) {
    ObjectNode node = Json.object().put("seed", review.seed());
    ArrayNode claims = node.putArray("claims");
    review.claims().forEach(claim -> add(claims.addObject(), claim, review.sheet()));
    ArrayNode accuracy = node.putArray("accuracy");
    review.accuracy().forEach(value -> add(accuracy.addObject(), value, review.sheet()));
    review.race().ifPresent(race -> node.set("race", race.json()));
    return node;
  }

  private static void add(ObjectNode node, ClaimReview claim, Sheet sheet) {
    node.put("id", claim.id()).put("verdict", claim.verdict().toString());
    node.put("tries", claim.tries()).put("skipped", claim.skipped());
    SheetPoint point = claim.point();
    if (point != null) {
      add(
          node.putObject(claim.verdict().hasCounterexample() ? "counterexample" : "closest"),
          point,
          sheet);
    }
    Sides sides = claim.sides();
    if (sides != null) {
      node.put("condition", sides.condition())
          .put("left", sides.left())
          .put("right", sides.right());
    }
    if (!claim.reason().isEmpty()) {
      node.put("reason", claim.reason());
    }
  }

  private static void add(ObjectNode node, AccuracyReview value, Sheet sheet) {
    node.put("id", value.id()).put("verdict", value.verdict().toString());
    node.put("tries", value.tries()).put("skipped", value.skipped());
    node.put("bitsLost", value.bitsLost());
    Fragility fragility = value.fragility();
    if (fragility == null) {
      return;
    }
    node.put("culprit", fragility.culprit()).put("region", fragility.region());
    add(node.putObject("counterexample"), fragility.point(), sheet);
    node.put("inDoubles", fragility.inDoubles()).put("exact", fragility.exact());
    Cure cure = fragility.cure();
    if (cure != null) {
      node.put(cure.left().isEmpty() ? "cure" : "partialCure", String.join("; ", cure.rewrites()));
    }
  }

  /** The numbers are written as they are, since a double would change some. */
  private static void add(ObjectNode node, SheetPoint point, Sheet sheet) {
    sheet.spelt(point).forEach((name, text) -> node.putRawValue(name, new RawValue(text)));
  }
}
