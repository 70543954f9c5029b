package majorant.verify.method.hunt.loss;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import majorant.io.internal.json.Json;
import majorant.verify.engine.protocol.Reply;

/**
 * A reply of several numbers, which is as bad as the worst of them.
 *
 * @param fields the numbers
 * @param optional whether a reply may give only some
 */
record ReplyTruth(List<FieldTruth> fields, boolean optional) implements Truth {

  static ReplyTruth of(FieldTruth... fields) {
    return new ReplyTruth(List.of(fields), false);
  }

  @Override
  public ObjectNode expected() {
    ObjectNode json = Json.object();
    fields.forEach(field -> json.put(field.name(), field.exact()));
    return json;
  }

  @Override
  public Loss measure(Reply reply) {
    return fields.stream()
        .filter(field -> !optional || reply.has(field.name()))
        .map(field -> field.judge(reply.number(field.name())))
        .min(Loss.WORST_FIRST)
        .orElseThrow(() -> new IllegalArgumentException("the reply has none of its fields"));
  }
}
