package majorant.verify.engine.protocol;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import majorant.io.internal.json.Json;
import majorant.verify.contract.Implementation;
import majorant.verify.engine.protocol.LineReader.BoundedLine;

/** Answers the protocol for a Java implementation. */
public final class Server {
  private Server() {}

  /** Answers each line of {@code in} with one line, until the input ends or the output closes. */
  public static void serve(Implementation implementation, InputStream in, PrintWriter out)
      throws IOException {
    LineReader reader = new LineReader(in, Pipe.MAX_REPLY_BYTES);
    for (BoundedLine line = reader.next();
        line != null && !out.checkError();
        line = reader.next()) {
      if (!line.whole()) {
        throw new IOException("a request is longer than " + (Pipe.MAX_REPLY_BYTES >> 20) + " MB");
      }
      if (!line.text().isBlank()) {
        out.print(answer(implementation, line.text()) + "\n");
        out.flush();
      }
    }
  }

  private static Reply answer(Implementation implementation, String line) throws IOException {
    try {
      JsonNode request = Json.parse(line);
      return request.path("op").asText().equals("hello")
          ? Hello.of(implementation).write()
          : Responder.of(implementation).ask(Request.of(request));
    } catch (JsonProcessingException e) {
      return Reply.error("the request is not JSON: " + e.getOriginalMessage());
    } catch (IllegalArgumentException e) {
      return Reply.error(String.valueOf(e.getMessage()));
    }
  }
}
